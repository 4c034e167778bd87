<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the variables that the model declares in Java. -->
<fmiModelDescription
  fmiVersion="2.0"
  modelName="EcoDrivePlant"
  guid="{ce619ed5-100b-8193-6fff-2c62f1fb9936}"
  description="Longitudinal dynamics, force lag and energy use of a road vehicle on a route"
  version="1.2.0"
  license="MIT"
  generationTool="ecodrive 1.2.0"
  variableNamingConvention="structured">
  <CoSimulation
    modelIdentifier="EcoDrivePlant"
    needsExecutionTool="false"
    canHandleVariableCommunicationStepSize="true"
    canInterpolateInputs="false"
    maxOutputDerivativeOrder="0"
    canRunAsynchronuously="false"
    canBeInstantiatedOnlyOncePerProcess="false"
    canNotUseMemoryManagementFunctions="true"
    canGetAndSetFMUstate="true"
    canSerializeFMUstate="true"
    providesDirectionalDerivative="false">
    <SourceFiles>
      <File name="all.c"/>
    </SourceFiles>
  </CoSimulation>
  <UnitDefinitions>
    <Unit name="1"><BaseUnit/></Unit>
    <Unit name="J"><BaseUnit kg="1" m="2" s="-2"/></Unit>
    <Unit name="N"><BaseUnit kg="1" m="1" s="-2"/></Unit>
    <Unit name="W"><BaseUnit kg="1" m="2" s="-3"/></Unit>
    <Unit name="g"><BaseUnit kg="1" factor="1e-3"/></Unit>
    <Unit name="g.s/(N.m2)"><BaseUnit m="-3" s="3" factor="1e-3"/></Unit>
    <Unit name="g.s/m2"><BaseUnit kg="1" m="-2" s="1" factor="1e-3"/></Unit>
    <Unit name="g.s2/m3"><BaseUnit kg="1" m="-3" s="2" factor="1e-3"/></Unit>
    <Unit name="g/(N.m)"><BaseUnit m="-2" s="2" factor="1e-3"/></Unit>
    <Unit name="g/(N.s)"><BaseUnit m="-1" s="1" factor="1e-3"/></Unit>
    <Unit name="g/m"><BaseUnit kg="1" m="-1" factor="1e-3"/></Unit>
    <Unit name="g/s"><BaseUnit kg="1" s="-1" factor="1e-3"/></Unit>
    <Unit name="kg"><BaseUnit kg="1"/></Unit>
    <Unit name="kg/m3"><BaseUnit kg="1" m="-3"/></Unit>
    <Unit name="m"><BaseUnit m="1"/></Unit>
    <Unit name="m/s"><BaseUnit m="1" s="-1"/></Unit>
    <Unit name="m/s2"><BaseUnit m="1" s="-2"/></Unit>
    <Unit name="m2"><BaseUnit m="2"/></Unit>
    <Unit name="rad"><BaseUnit rad="1"/></Unit>
    <Unit name="rad/s"><BaseUnit s="-1" rad="1"/></Unit>
    <Unit name="s"><BaseUnit s="1"/></Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logEvents"
      description="What happens a few times in a run"/>
    <Category name="logDetails"
      description="What may happen at every step"/>
    <Category name="logStatusWarning"
      description="Trouble that the run survives; on unless turned off by name"/>
    <Category name="logBadInput"
      description="A value, file or state that cannot be used; always on"/>
    <Category name="logStatusError"
      description="A call out of order, or a failure of the FMU itself; always on"/>
    <Category name="logAll"
      description="All of the above"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="360" stepSize="0.1"/>
  <ModelVariables>
    <ScalarVariable name="tractionForce" valueReference="0"
      causality="input" variability="continuous"
      description="Commanded traction, cut to the limits of force and power">
      <Real unit="N" start="0" min="0" max="1e7"/>
    </ScalarVariable>
    <ScalarVariable name="brakeForce" valueReference="1"
      causality="input" variability="continuous"
      description="Commanded braking, cut to limits.minForce">
      <Real unit="N" start="0" min="-1e7" max="0"/>
    </ScalarVariable>
    <ScalarVariable name="position" valueReference="2"
      causality="output" variability="continuous" initial="calculated"
      description="Distance along the road from its start">
      <Real unit="m" min="0" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="speed" valueReference="3"
      causality="output" variability="continuous" initial="calculated"
      description="Speed along the road">
      <Real unit="m/s" min="0" max="10000"/>
    </ScalarVariable>
    <ScalarVariable name="wheelForce" valueReference="4"
      causality="output" variability="continuous" initial="calculated"
      description="Force at the wheels, lagging the commands">
      <Real unit="N" min="-1e7" max="1e7"/>
    </ScalarVariable>
    <ScalarVariable name="acceleration" valueReference="5"
      causality="output" variability="continuous" initial="calculated"
      description="Acceleration along the road">
      <Real unit="m/s2" min="-1e6" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="grade" valueReference="6"
      causality="output" variability="continuous" initial="calculated"
      description="Road angle at the vehicle; positive uphill">
      <Real unit="rad" min="-1.5707963267948966" max="1.5707963267948966"/>
    </ScalarVariable>
    <ScalarVariable name="fuelRate" valueReference="7"
      causality="output" variability="continuous" initial="calculated"
      description="Fuel rate at the end of the last step">
      <Real unit="g/s" min="0" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="fuelUsed" valueReference="8"
      causality="output" variability="continuous" initial="calculated"
      description="Fuel burnt since the start">
      <Real unit="g" min="0" max="1e12"/>
    </ScalarVariable>
    <ScalarVariable name="route.file" valueReference="9"
      causality="parameter" variability="fixed" initial="exact"
      description="Route file, relative to the host's working directory; empty is the built-in commute">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.mass" valueReference="10"
      causality="parameter" variability="fixed" initial="exact"
      description="Mass, with load and rotating inertia">
      <Real unit="kg" start="1325" min="10" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.rollingCoefficient" valueReference="11"
      causality="parameter" variability="fixed" initial="exact"
      description="Rolling resistance">
      <Real unit="1" start="0.01" min="0" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.frontalArea" valueReference="12"
      causality="parameter" variability="fixed" initial="exact"
      description="Frontal area">
      <Real unit="m2" start="2.12" min="0" max="50"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.dragCoefficient" valueReference="13"
      causality="parameter" variability="fixed" initial="exact"
      description="Aerodynamic drag coefficient">
      <Real unit="1" start="0.31" min="0" max="5"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.airDensity" valueReference="14"
      causality="parameter" variability="fixed" initial="exact"
      description="Air density">
      <Real unit="kg/m3" start="1.2" min="0" max="5"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.forceTimeConstant" valueReference="15"
      causality="parameter" variability="fixed" initial="exact"
      description="Lag from commanded to wheel force">
      <Real unit="s" start="0.5" min="0.001" max="10"/>
    </ScalarVariable>
    <ScalarVariable name="limits.maxForce" valueReference="16"
      causality="parameter" variability="fixed" initial="exact"
      description="Greatest traction force at the wheels">
      <Real unit="N" start="3000" min="1" max="1e7"/>
    </ScalarVariable>
    <ScalarVariable name="limits.minForce" valueReference="17"
      causality="parameter" variability="fixed" initial="exact"
      description="Strongest brake force at the wheels">
      <Real unit="N" start="-4000" min="-1e7" max="-1"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.b0" valueReference="18"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per speed">
      <Real unit="g/m" start="0.0146" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.b1" valueReference="19"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per speed squared">
      <Real unit="g.s/m2" start="0" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.b2" valueReference="20"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per speed cubed">
      <Real unit="g.s2/m3" start="0" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.c0" valueReference="21"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per traction force">
      <Real unit="g/(N.s)" start="4.19e-4" min="-1" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.c1" valueReference="22"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per traction force and speed">
      <Real unit="g/(N.m)" start="5.52e-5" min="-1" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.c2" valueReference="23"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per traction force and speed squared">
      <Real unit="g.s/(N.m2)" start="1.79e-7" min="-1" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="limits.maxPower" valueReference="24"
      causality="parameter" variability="fixed" initial="exact"
      description="Greatest power at the wheels; a map's own edge holds too">
      <Real unit="W" start="1e9" min="10" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="powertrain.file" valueReference="25"
      causality="parameter" variability="fixed" initial="exact"
      description="Energy map, relative to the host's working directory; empty uses fuel.*">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="batteryPower" valueReference="26"
      causality="output" variability="continuous" initial="calculated"
      description="Power from the battery, negative while it charges">
      <Real unit="W" min="-1e9" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="batteryEnergy" valueReference="27"
      causality="output" variability="continuous" initial="calculated"
      description="Energy taken from the battery since the start">
      <Real unit="J" min="-1e15" max="1e15"/>
    </ScalarVariable>
    <ScalarVariable name="trip.startPosition" valueReference="28"
      causality="parameter" variability="fixed" initial="exact"
      description="Where along the road the vehicle starts">
      <Real unit="m" start="0" min="0" max="2e6"/>
    </ScalarVariable>
    <ScalarVariable name="trip.startSpeed" valueReference="29"
      causality="parameter" variability="fixed" initial="exact"
      description="Its speed there, with the wheel force that holds it">
      <Real unit="m/s" start="0" min="0" max="150"/>
    </ScalarVariable>
    <ScalarVariable name="driveline.file" valueReference="30"
      causality="parameter" variability="fixed" initial="exact"
      description="Engine and gearbox, in place of powertrain.file and fuel.*; relative to the host's working directory">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="gearRequest" valueReference="31"
      causality="input" variability="discrete"
      description="From 1, and obeyed as far as the engine allows; 0 leaves it to the gearbox">
      <Integer start="0" min="0" max="32"/>
    </ScalarVariable>
    <ScalarVariable name="coastRequest" valueReference="32"
      causality="input" variability="discrete"
      description="0 in gear; 1 neutral; 2 neutral with the engine stopped. It outranks gearRequest">
      <Integer start="0" min="0" max="2"/>
    </ScalarVariable>
    <ScalarVariable name="gear" valueReference="33"
      causality="output" variability="discrete" initial="calculated"
      description="From 1; 0 in neutral, or with no driveline">
      <Integer min="0" max="32"/>
    </ScalarVariable>
    <ScalarVariable name="engineSpeed" valueReference="34"
      causality="output" variability="continuous" initial="calculated"
      description="0 while it is stopped, or with no driveline">
      <Real unit="rad/s" min="0" max="1e9"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="3" dependencies=""/>
      <Unknown index="4" dependencies=""/>
      <Unknown index="5" dependencies=""/>
      <Unknown index="6" dependencies=""/>
      <Unknown index="7" dependencies=""/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
      <Unknown index="27" dependencies=""/>
      <Unknown index="28" dependencies=""/>
      <Unknown index="34" dependencies=""/>
      <Unknown index="35" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="3" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="4" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="5" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="6" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="7" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="8" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="9" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="27" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="28" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="34" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
      <Unknown index="35" dependencies="10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 29 30 31"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
