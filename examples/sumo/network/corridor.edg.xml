<?xml version="1.0" encoding="UTF-8"?>
<!-- The main road in both directions, then the side streets. Speeds are in m/s. -->
<edges>
  <edge id="schoolStreet" from="west" to="school" priority="2" numLanes="1" speed="13.89"
    shape="0,0,210.00 50,0,210.15 100,0,210.59 150,0,211.31 200,0,212.26 250,0,213.40
      300,0,214.66 350,0,216.00 400,0,217.34 450,0,218.60 500,0,219.74 550,0,220.69"/>
  <edge id="-schoolStreet" from="school" to="west" priority="2" numLanes="1" speed="13.89"
    shape="550,0,220.69 500,0,219.74 450,0,218.60 400,0,217.34 350,0,216.00 300,0,214.66
      250,0,213.40 200,0,212.26 150,0,211.31 100,0,210.59 50,0,210.15 0,0,210.00"/>
  <edge id="highStreet" from="school" to="market" priority="2" numLanes="1" speed="13.89"
    shape="550,0,220.69 600,0,221.41 650,0,221.85 700,0,222.00 750,0,221.86 800,0,221.46
      850,0,220.83 900,0,220.00 950,0,219.04 1000,0,218.00 1050,0,216.96 1100,0,216.00"/>
  <edge id="-highStreet" from="market" to="school" priority="2" numLanes="1" speed="13.89"
    shape="1100,0,216.00 1050,0,216.96 1000,0,218.00 950,0,219.04 900,0,220.00 850,0,220.83
      800,0,221.46 750,0,221.86 700,0,222.00 650,0,221.85 600,0,221.41 550,0,220.69"/>
  <edge id="millStreet" from="market" to="townEnd" priority="2" numLanes="1" speed="13.89"
    shape="1100,0,216.00 1150,0,215.17 1200,0,214.54 1250,0,214.14 1300,0,214.00 1350,0,214.20
      1400,0,214.80 1450,0,215.80 1500,0,217.17"/>
  <edge id="-millStreet" from="townEnd" to="market" priority="2" numLanes="1" speed="13.89"
    shape="1500,0,217.17 1450,0,215.80 1400,0,214.80 1350,0,214.20 1300,0,214.00 1250,0,214.14
      1200,0,214.54 1150,0,215.17 1100,0,216.00"/>
  <edge id="ridgeRoad" from="townEnd" to="villageStart" priority="2" numLanes="1" speed="22.22"
    shape="1500,0,217.17 1550,0,218.90 1600,0,220.98 1650,0,223.37 1700,0,226.05 1750,0,228.97
      1800,0,232.12 1850,0,235.43 1900,0,238.88 1950,0,242.42 2000,0,246.00 2050,0,249.58
      2100,0,253.12 2150,0,256.57 2200,0,259.88 2250,0,263.03 2300,0,265.95 2350,0,268.63
      2400,0,271.02 2450,0,273.10 2500,0,274.83 2550,0,276.20 2600,0,277.20 2650,0,277.80
      2700,0,278.00 2750,0,277.73 2800,0,276.93 2850,0,275.66 2900,0,274.00 2950,0,272.07
      3000,0,270.00 3050,0,267.93 3100,0,266.00"/>
  <edge id="-ridgeRoad" from="villageStart" to="townEnd" priority="2" numLanes="1" speed="22.22"
    shape="3100,0,266.00 3050,0,267.93 3000,0,270.00 2950,0,272.07 2900,0,274.00 2850,0,275.66
      2800,0,276.93 2750,0,277.73 2700,0,278.00 2650,0,277.80 2600,0,277.20 2550,0,276.20
      2500,0,274.83 2450,0,273.10 2400,0,271.02 2350,0,268.63 2300,0,265.95 2250,0,263.03
      2200,0,259.88 2150,0,256.57 2100,0,253.12 2050,0,249.58 2000,0,246.00 1950,0,242.42
      1900,0,238.88 1850,0,235.43 1800,0,232.12 1750,0,228.97 1700,0,226.05 1650,0,223.37
      1600,0,220.98 1550,0,218.90 1500,0,217.17"/>
  <edge id="upperVillage" from="villageStart" to="church" priority="2" numLanes="1" speed="13.89"
    shape="3100,0,266.00 3150,0,264.34 3200,0,263.07 3250,0,262.27 3300,0,262.00 3350,0,262.20
      3400,0,262.80 3450,0,263.76"/>
  <edge id="-upperVillage" from="church" to="villageStart" priority="2" numLanes="1" speed="13.89"
    shape="3450,0,263.76 3400,0,262.80 3350,0,262.20 3300,0,262.00 3250,0,262.27 3200,0,263.07
      3150,0,264.34 3100,0,266.00"/>
  <edge id="lowerVillage" from="church" to="villageEnd" priority="2" numLanes="1" speed="13.89"
    shape="3450,0,263.76 3500,0,265.00 3550,0,266.45 3600,0,268.00 3650,0,269.55 3700,0,271.00
      3750,0,272.24 3800,0,273.20"/>
  <edge id="-lowerVillage" from="villageEnd" to="church" priority="2" numLanes="1" speed="13.89"
    shape="3800,0,273.20 3750,0,272.24 3700,0,271.00 3650,0,269.55 3600,0,268.00 3550,0,266.45
      3500,0,265.00 3450,0,263.76"/>
  <edge id="valleyRoad" from="villageEnd" to="cityStart" priority="2" numLanes="1" speed="19.44"
    shape="3800,0,273.20 3850,0,273.80 3900,0,274.00 3950,0,273.79 4000,0,273.17 4050,0,272.15
      4100,0,270.73 4150,0,268.94 4200,0,266.80 4250,0,264.33 4300,0,261.58 4350,0,258.56
      4400,0,255.32 4450,0,251.90 4500,0,248.34 4550,0,244.69 4600,0,241.00 4650,0,237.31
      4700,0,233.66 4750,0,230.10 4800,0,226.68 4850,0,223.44 4900,0,220.42 4950,0,217.67
      5000,0,215.20 5050,0,213.06 5100,0,211.27"/>
  <edge id="-valleyRoad" from="cityStart" to="villageEnd" priority="2" numLanes="1" speed="19.44"
    shape="5100,0,211.27 5050,0,213.06 5000,0,215.20 4950,0,217.67 4900,0,220.42 4850,0,223.44
      4800,0,226.68 4750,0,230.10 4700,0,233.66 4650,0,237.31 4600,0,241.00 4550,0,244.69
      4500,0,248.34 4450,0,251.90 4400,0,255.32 4350,0,258.56 4300,0,261.58 4250,0,264.33
      4200,0,266.80 4150,0,268.94 4100,0,270.73 4050,0,272.15 4000,0,273.17 3950,0,273.79
      3900,0,274.00 3850,0,273.80 3800,0,273.20"/>
  <edge id="approach" from="cityStart" to="ringRoad" priority="2" numLanes="2" speed="16.67"
    shape="5100,0,211.27 5150,0,209.85 5200,0,208.83 5250,0,208.21 5300,0,208.00 5350,0,208.14
      5400,0,208.54 5450,0,209.17 5500,0,210.00"/>
  <edge id="-approach" from="ringRoad" to="cityStart" priority="2" numLanes="2" speed="16.67"
    shape="5500,0,210.00 5450,0,209.17 5400,0,208.54 5350,0,208.14 5300,0,208.00 5250,0,208.21
      5200,0,208.83 5150,0,209.85 5100,0,211.27"/>
  <edge id="avenue" from="ringRoad" to="businessPark" priority="2" numLanes="2" speed="16.67"
    shape="5500,0,210.00 5550,0,210.96 5600,0,212.00 5650,0,213.04 5700,0,214.00 5750,0,214.83
      5800,0,215.46 5850,0,215.86 5900,0,216.00 5950,0,215.80 6000,0,215.20 6050,0,214.24"/>
  <edge id="-avenue" from="businessPark" to="ringRoad" priority="2" numLanes="2" speed="16.67"
    shape="6050,0,214.24 6000,0,215.20 5950,0,215.80 5900,0,216.00 5850,0,215.86 5800,0,215.46
      5750,0,214.83 5700,0,214.00 5650,0,213.04 5600,0,212.00 5550,0,210.96 5500,0,210.00"/>
  <edge id="parkway" from="businessPark" to="east" priority="2" numLanes="2" speed="13.89"
    shape="6050,0,214.24 6100,0,213.00 6150,0,211.55 6200,0,210.00 6250,0,208.45 6300,0,207.00
      6350,0,205.76 6400,0,204.80 6450,0,204.20 6500,0,204.00"/>
  <edge id="-parkway" from="east" to="businessPark" priority="2" numLanes="2" speed="13.89"
    shape="6500,0,204.00 6450,0,204.20 6400,0,204.80 6350,0,205.76 6300,0,207.00 6250,0,208.45
      6200,0,210.00 6150,0,211.55 6100,0,213.00 6050,0,214.24"/>
  <edge id="schoolNorthIn" from="schoolNorth" to="school" speed="11.11"/>
  <edge id="schoolNorthOut" from="school" to="schoolNorth" speed="11.11"/>
  <edge id="schoolSouthIn" from="schoolSouth" to="school" speed="11.11"/>
  <edge id="schoolSouthOut" from="school" to="schoolSouth" speed="11.11"/>
  <edge id="marketNorthIn" from="marketNorth" to="market" speed="11.11"/>
  <edge id="marketNorthOut" from="market" to="marketNorth" speed="11.11"/>
  <edge id="marketSouthIn" from="marketSouth" to="market" speed="11.11"/>
  <edge id="marketSouthOut" from="market" to="marketSouth" speed="11.11"/>
  <edge id="churchNorthIn" from="churchNorth" to="church" speed="11.11"/>
  <edge id="churchNorthOut" from="church" to="churchNorth" speed="11.11"/>
  <edge id="churchSouthIn" from="churchSouth" to="church" speed="11.11"/>
  <edge id="churchSouthOut" from="church" to="churchSouth" speed="11.11"/>
  <edge id="ringRoadNorthIn" from="ringRoadNorth" to="ringRoad" speed="11.11"/>
  <edge id="ringRoadNorthOut" from="ringRoad" to="ringRoadNorth" speed="11.11"/>
  <edge id="ringRoadSouthIn" from="ringRoadSouth" to="ringRoad" speed="11.11"/>
  <edge id="ringRoadSouthOut" from="ringRoad" to="ringRoadSouth" speed="11.11"/>
  <edge id="businessParkNorthIn" from="businessParkNorth" to="businessPark" speed="11.11"/>
  <edge id="businessParkNorthOut" from="businessPark" to="businessParkNorth" speed="11.11"/>
  <edge id="businessParkSouthIn" from="businessParkSouth" to="businessPark" speed="11.11"/>
  <edge id="businessParkSouthOut" from="businessPark" to="businessParkSouth" speed="11.11"/>
</edges>
