<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="GearedCar"
  guid="{5b0c7a52-6f0e-4c57-9d3a-2f4c1e8b7a10}" variableNamingConvention="structured"
  description="A car with a power limit, and no drive torque while it shifts gear">
  <CoSimulation modelIdentifier="GearedCar" canHandleVariableCommunicationStepSize="true"
    canNotUseMemoryManagementFunctions="true"/>
  <UnitDefinitions>
    <Unit name="kg"/>
    <Unit name="kW"/>
    <Unit name="N.m"/>
    <Unit name="1"/>
    <Unit name="%"/>
    <Unit name="km"/>
    <Unit name="km/h"/>
    <Unit name="l"/>
  </UnitDefinitions>
  <ModelVariables>
    <ScalarVariable name="body.mass" valueReference="0" causality="parameter"
      variability="fixed">
      <Real unit="kg" start="1400"/>
    </ScalarVariable>
    <ScalarVariable name="engine.maxPower" valueReference="1" causality="parameter"
      variability="fixed">
      <Real unit="kW" start="30"/>
    </ScalarVariable>
    <ScalarVariable name="T_request" valueReference="2" causality="input">
      <Real unit="N.m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="brakePedal" valueReference="3" causality="input">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="slope_pct" valueReference="4" causality="input">
      <Real unit="%" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="odometer" valueReference="5" causality="output" initial="exact">
      <Real unit="km" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="v_kmh" valueReference="6" causality="output" initial="exact">
      <Real unit="km/h" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="T_wheel" valueReference="7" causality="output" initial="exact">
      <Real unit="N.m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="fuel_l" valueReference="8" causality="output" initial="exact">
      <Real unit="l" start="0"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="6" dependencies=""/>
      <Unknown index="7" dependencies=""/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
