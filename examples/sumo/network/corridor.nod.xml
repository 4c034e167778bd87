<?xml version="1.0" encoding="UTF-8"?>
<!-- A synthetic commute from west to east. Heights are in m. -->
<nodes>
  <node id="west" x="0" y="0" z="210.00"/>
  <node id="school" x="550" y="0" z="220.69" type="traffic_light"/>
  <node id="schoolNorth" x="550" y="150" z="220.69"/>
  <node id="schoolSouth" x="550" y="-150" z="220.69"/>
  <node id="market" x="1100" y="0" z="216.00" type="traffic_light"/>
  <node id="marketNorth" x="1100" y="150" z="216.00"/>
  <node id="marketSouth" x="1100" y="-150" z="216.00"/>
  <node id="townEnd" x="1500" y="0" z="217.17"/>
  <node id="villageStart" x="3100" y="0" z="266.00"/>
  <node id="church" x="3450" y="0" z="263.76" type="traffic_light"/>
  <node id="churchNorth" x="3450" y="150" z="263.76"/>
  <node id="churchSouth" x="3450" y="-150" z="263.76"/>
  <node id="villageEnd" x="3800" y="0" z="273.20"/>
  <node id="cityStart" x="5100" y="0" z="211.27"/>
  <node id="ringRoad" x="5500" y="0" z="210.00" type="traffic_light"/>
  <node id="ringRoadNorth" x="5500" y="150" z="210.00"/>
  <node id="ringRoadSouth" x="5500" y="-150" z="210.00"/>
  <node id="businessPark" x="6050" y="0" z="214.24" type="traffic_light"/>
  <node id="businessParkNorth" x="6050" y="150" z="214.24"/>
  <node id="businessParkSouth" x="6050" y="-150" z="214.24"/>
  <node id="east" x="6500" y="0" z="204.00"/>
</nodes>
