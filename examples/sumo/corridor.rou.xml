<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic morning traffic: random arrivals, with SUMO's default drivers. -->
<routes>
  <vTypeDistribution id="mix">
    <vType id="car" probability="0.88"/>
    <vType id="van" vClass="delivery" probability="0.09"/>
    <vType id="truck" vClass="truck" probability="0.03"/>
  </vTypeDistribution>
  <vType id="commuterCar" length="4.4"/>

  <!-- A probability is vehicles per second: 0.1 is 360 an hour. -->
  <flow id="eastbound" type="mix" from="schoolStreet" to="parkway"
    end="1800" probability="0.1" departSpeed="max"/>
  <flow id="westbound" type="mix" from="-parkway" to="-schoolStreet"
    end="1800" probability="0.07" departSpeed="max"/>
  <flow id="toMarket" type="mix" from="schoolStreet" to="marketSouthOut"
    end="1800" probability="0.015" departSpeed="max"/>
  <flow id="fromSchool" type="mix" from="schoolSouthIn" to="ringRoadSouthOut"
    end="1800" probability="0.015" departSpeed="max"/>
  <flow id="fromVillage" type="mix" from="churchNorthIn" to="businessParkNorthOut"
    end="1800" probability="0.01" departSpeed="max"/>
  <flow id="fromRingRoad" type="mix" from="ringRoadSouthIn" to="parkway"
    end="1800" probability="0.05" departSpeed="max"/>
  <flow id="acrossSchool" type="mix" from="schoolNorthIn" to="schoolSouthOut"
    end="1800" probability="0.03" departSpeed="max"/>
  <flow id="acrossMarket" type="mix" from="marketSouthIn" to="marketNorthOut"
    end="1800" probability="0.04" departSpeed="max"/>
  <flow id="acrossChurch" type="mix" from="churchSouthIn" to="churchNorthOut"
    end="1800" probability="0.015" departSpeed="max"/>
  <flow id="acrossRingRoad" type="mix" from="ringRoadNorthIn" to="ringRoadSouthOut"
    end="1800" probability="0.08" departSpeed="max"/>
  <flow id="acrossBusinessPark" type="mix" from="businessParkSouthIn" to="businessParkNorthOut"
    end="1800" probability="0.04" departSpeed="max"/>

  <!-- Leaves once the road has filled. -->
  <trip id="commuter" type="commuterCar" depart="600" from="schoolStreet" to="parkway"
    departPos="50" arrivalPos="400"/>
</routes>
