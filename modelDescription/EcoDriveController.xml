<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the variables that the model declares in Java. -->
<fmiModelDescription
  fmiVersion="2.0"
  modelName="EcoDriveController"
  guid="{91c1a06f-6698-977f-f719-d3f1f2116b5a}"
  description="A cruise controller that learns its road, saves fuel and arrives by a deadline"
  version="1.2.0"
  license="MIT"
  generationTool="ecodrive 1.2.0"
  variableNamingConvention="flat">
  <CoSimulation
    modelIdentifier="EcoDriveController"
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
    <Unit name="N"><BaseUnit kg="1" m="1" s="-2"/></Unit>
    <Unit name="W"><BaseUnit kg="1" m="2" s="-3"/></Unit>
    <Unit name="g.s/(N.m2)"><BaseUnit m="-3" s="3" factor="1e-3"/></Unit>
    <Unit name="g.s/m2"><BaseUnit kg="1" m="-2" s="1" factor="1e-3"/></Unit>
    <Unit name="g.s2/m3"><BaseUnit kg="1" m="-3" s="2" factor="1e-3"/></Unit>
    <Unit name="g/(N.m)"><BaseUnit m="-2" s="2" factor="1e-3"/></Unit>
    <Unit name="g/(N.s)"><BaseUnit m="-1" s="1" factor="1e-3"/></Unit>
    <Unit name="g/J"><BaseUnit m="-2" s="2" factor="1e-3"/></Unit>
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
    <Unit name="s3"><BaseUnit s="3"/></Unit>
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
    <ScalarVariable name="position" valueReference="0"
      causality="input" variability="continuous"
      description="Measured distance along the road from its start">
      <Real unit="m" start="0" min="-10000" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="speed" valueReference="1"
      causality="input" variability="continuous"
      description="Measured speed">
      <Real unit="m/s" start="0" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="wheelForce" valueReference="2"
      causality="input" variability="continuous"
      description="Measured force at the wheels, negative to brake">
      <Real unit="N" start="0" min="-1e8" max="1e8"/>
    </ScalarVariable>
    <ScalarVariable name="leadGap" valueReference="3"
      causality="input" variability="continuous"
      description="Bumper to bumper, to the vehicle ahead; 1e6 for none">
      <Real unit="m" start="1e6" min="-10000" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="leadSpeed" valueReference="4"
      causality="input" variability="continuous"
      description="Speed of the vehicle ahead">
      <Real unit="m/s" start="0" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="stopLineDistance" valueReference="5"
      causality="input" variability="continuous"
      description="To a signal that shows stop; 1e6 for none">
      <Real unit="m" start="1e6" min="-10000" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="speedLimit" valueReference="6"
      causality="input" variability="continuous"
      description="A limit in force here and now; 1e6 for none">
      <Real unit="m/s" start="1e6" min="0" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="tractionForce" valueReference="7"
      causality="output" variability="continuous" initial="calculated"
      description="Commanded traction">
      <Real unit="N" min="0" max="1e7"/>
    </ScalarVariable>
    <ScalarVariable name="brakeForce" valueReference="8"
      causality="output" variability="continuous" initial="calculated"
      description="Commanded braking; zero while there is traction">
      <Real unit="N" min="-1e7" max="0"/>
    </ScalarVariable>
    <ScalarVariable name="trip" valueReference="9"
      causality="output" variability="discrete" initial="calculated"
      description="1 on a road's first trip">
      <Integer min="1" max="2147483647"/>
    </ScalarVariable>
    <ScalarVariable name="arrived" valueReference="10"
      causality="output" variability="discrete" initial="calculated"
      description="At rest at the end, and held from then on; or past it, with trip.endSpeed">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="status" valueReference="11"
      causality="output" variability="discrete" initial="calculated"
      description="0 normal; 1 this sample used the fallback; 2 the deadline can no longer be met">
      <Integer min="0" max="2"/>
    </ScalarVariable>
    <ScalarVariable name="expectedArrival" valueReference="12"
      causality="output" variability="continuous" initial="calculated"
      description="Expected arrival, counted from the start time">
      <Real unit="s" min="0" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="gradeEstimate" valueReference="13"
      causality="output" variability="continuous" initial="calculated"
      description="Estimated road angle at the vehicle; positive uphill">
      <Real unit="rad" min="-1.5707963267948966" max="1.5707963267948966"/>
    </ScalarVariable>
    <ScalarVariable name="route.id" valueReference="14"
      causality="parameter" variability="fixed" initial="exact"
      description="With the length, tells one road's memory from another's">
      <String start="default"/>
    </ScalarVariable>
    <ScalarVariable name="route.file" valueReference="15"
      causality="parameter" variability="fixed" initial="exact"
      description="If set, gives the length, the speed limits and the stops; relative to the host's working directory">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="route.useElevation" valueReference="16"
      causality="parameter" variability="fixed" initial="exact"
      description="Start from the elevation in route.file, or that of the built-in commute, so that trip 1 is already planned">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="controller.mode" valueReference="17"
      causality="parameter" variability="fixed" initial="exact"
      description="One of planned, sampled, polynomial, coasting or cruise">
      <String start="planned"/>
    </ScalarVariable>
    <ScalarVariable name="memory.directory" valueReference="18"
      causality="parameter" variability="fixed" initial="exact"
      description="Folder of stored trips, relative to the host's working directory; empty keeps nothing">
      <String start="ecodrive-memory"/>
    </ScalarVariable>
    <ScalarVariable name="memory.learn" valueReference="19"
      causality="parameter" variability="fixed" initial="exact"
      description="False uses the memory and leaves it unchanged">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="route.length" valueReference="20"
      causality="parameter" variability="fixed" initial="exact"
      description="Where the trip ends, unless route.file gives the length">
      <Real unit="m" start="5000" min="1" max="2e6"/>
    </ScalarVariable>
    <ScalarVariable name="trip.deadline" valueReference="21"
      causality="parameter" variability="tunable" initial="exact"
      description="Latest arrival, counted from the start time">
      <Real unit="s" start="350" min="1" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="limits.maxSpeed" valueReference="22"
      causality="parameter" variability="tunable" initial="exact"
      description="Highest speed anywhere on the route">
      <Real unit="m/s" start="25" min="0.5" max="150"/>
    </ScalarVariable>
    <ScalarVariable name="controller.sampleTime" valueReference="23"
      causality="parameter" variability="fixed" initial="exact"
      description="Time between control samples, whatever the communication step">
      <Real unit="s" start="0.5" min="0.01" max="2"/>
    </ScalarVariable>
    <ScalarVariable name="controller.horizon" valueReference="24"
      causality="parameter" variability="fixed" initial="exact"
      description="Number of prediction steps">
      <Integer start="30" min="5" max="200"/>
    </ScalarVariable>
    <ScalarVariable name="controller.lookAhead" valueReference="25"
      causality="parameter" variability="fixed" initial="exact"
      description="Length of road that the polynomial fits cover">
      <Real unit="m" start="300" min="20" max="5000"/>
    </ScalarVariable>
    <ScalarVariable name="controller.comfortWeight" valueReference="26"
      causality="parameter" variability="tunable" initial="exact"
      description="Price of changing the force: higher is smoother, and burns a little more">
      <Real unit="s3" start="2" min="0.01" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="traffic.minGap" valueReference="27"
      causality="parameter" variability="fixed" initial="exact"
      description="Least distance to the vehicle ahead">
      <Real unit="m" start="2.5" min="0" max="100"/>
    </ScalarVariable>
    <ScalarVariable name="traffic.timeHeadway" valueReference="28"
      causality="parameter" variability="fixed" initial="exact"
      description="Time to keep behind the vehicle ahead">
      <Real unit="s" start="1.2" min="0" max="10"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.mass" valueReference="29"
      causality="parameter" variability="fixed" initial="exact"
      description="Mass, with load and rotating inertia">
      <Real unit="kg" start="1325" min="10" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.rollingCoefficient" valueReference="30"
      causality="parameter" variability="fixed" initial="exact"
      description="Rolling resistance">
      <Real unit="1" start="0.01" min="0" max="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.frontalArea" valueReference="31"
      causality="parameter" variability="fixed" initial="exact"
      description="Frontal area">
      <Real unit="m2" start="2.12" min="0" max="50"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.dragCoefficient" valueReference="32"
      causality="parameter" variability="fixed" initial="exact"
      description="Aerodynamic drag coefficient">
      <Real unit="1" start="0.31" min="0" max="5"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.airDensity" valueReference="33"
      causality="parameter" variability="fixed" initial="exact"
      description="Air density">
      <Real unit="kg/m3" start="1.2" min="0" max="5"/>
    </ScalarVariable>
    <ScalarVariable name="vehicle.forceTimeConstant" valueReference="34"
      causality="parameter" variability="fixed" initial="exact"
      description="Lag from commanded to wheel force">
      <Real unit="s" start="0.5" min="0.001" max="10"/>
    </ScalarVariable>
    <ScalarVariable name="limits.maxForce" valueReference="35"
      causality="parameter" variability="fixed" initial="exact"
      description="Greatest traction force at the wheels">
      <Real unit="N" start="3000" min="1" max="1e7"/>
    </ScalarVariable>
    <ScalarVariable name="limits.minForce" valueReference="36"
      causality="parameter" variability="fixed" initial="exact"
      description="Strongest brake force at the wheels">
      <Real unit="N" start="-4000" min="-1e7" max="-1"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.b0" valueReference="37"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per speed">
      <Real unit="g/m" start="0.0146" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.b1" valueReference="38"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per speed squared">
      <Real unit="g.s/m2" start="0" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.b2" valueReference="39"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per speed cubed">
      <Real unit="g.s2/m3" start="0" min="-1000" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.c0" valueReference="40"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per traction force">
      <Real unit="g/(N.s)" start="4.19e-4" min="-1" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.c1" valueReference="41"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per traction force and speed">
      <Real unit="g/(N.m)" start="5.52e-5" min="-1" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="fuel.c2" valueReference="42"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel rate per traction force and speed squared">
      <Real unit="g.s/(N.m2)" start="1.79e-7" min="-1" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="limits.maxPower" valueReference="43"
      causality="parameter" variability="fixed" initial="exact"
      description="Greatest power at the wheels; a map's own edge holds too">
      <Real unit="W" start="1e9" min="10" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="powertrain.file" valueReference="44"
      causality="parameter" variability="fixed" initial="exact"
      description="Energy map, relative to the host's working directory; empty is the six fuel coefficients">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="comfort.underspeed" valueReference="45"
      causality="parameter" variability="tunable" initial="exact"
      description="How far the speed may stray below the set speed of cruise, on a free road">
      <Real unit="m/s" start="1e6" min="0" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="comfort.overspeed" valueReference="46"
      causality="parameter" variability="tunable" initial="exact"
      description="How far the speed may stray above the set speed of cruise">
      <Real unit="m/s" start="1e6" min="0" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="comfort.maxAcceleration" valueReference="47"
      causality="parameter" variability="tunable" initial="exact"
      description="Greatest acceleration">
      <Real unit="m/s2" start="1e6" min="0.1" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="comfort.maxDeceleration" valueReference="48"
      causality="parameter" variability="tunable" initial="exact"
      description="Greatest deceleration, as a positive number; safety overrides it">
      <Real unit="m/s2" start="1e6" min="0.1" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="comfort.lateralAcceleration" valueReference="49"
      causality="parameter" variability="tunable" initial="exact"
      description="Limits the speed in bends, where the route has them">
      <Real unit="m/s2" start="2.5" min="0.1" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="fuelRate" valueReference="50"
      causality="input" variability="continuous"
      description="Metered fuel rate, from which the powertrain is learned; 0 throughout for none">
      <Real unit="g/s" start="0" min="-1e6" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="batteryPower" valueReference="51"
      causality="input" variability="continuous"
      description="Metered battery power, negative while it charges; 0 throughout for none">
      <Real unit="W" start="0" min="-1e9" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="energy.batteryEquivalent" valueReference="52"
      causality="parameter" variability="fixed" initial="exact"
      description="Fuel that a joule of the battery is worth, where both are metered">
      <Real unit="g/J" start="7e-5" min="0" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="signal1.distance" valueReference="53"
      causality="input" variability="continuous"
      description="To the next signal whose timing is known; 0 for none">
      <Real unit="m" start="0" min="-10000" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="signal1.greenStart" valueReference="54"
      causality="input" variability="continuous"
      description="Start of its present or next green, from now">
      <Real unit="s" start="0" min="-1e6" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="signal1.greenEnd" valueReference="55"
      causality="input" variability="continuous"
      description="End of that green, from now">
      <Real unit="s" start="0" min="-1e6" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="signal1.cycle" valueReference="56"
      causality="input" variability="continuous"
      description="Period of that green; 0 if it does not repeat">
      <Real unit="s" start="0" min="0" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="signal2.distance" valueReference="57"
      causality="input" variability="continuous"
      description="To the second signal whose timing is known; 0 for none">
      <Real unit="m" start="0" min="-10000" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="signal2.greenStart" valueReference="58"
      causality="input" variability="continuous"
      description="Start of its present or next green, from now">
      <Real unit="s" start="0" min="-1e6" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="signal2.greenEnd" valueReference="59"
      causality="input" variability="continuous"
      description="End of that green, from now">
      <Real unit="s" start="0" min="-1e6" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="signal2.cycle" valueReference="60"
      causality="input" variability="continuous"
      description="Period of that green; 0 if it does not repeat">
      <Real unit="s" start="0" min="0" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="trip.endSpeed" valueReference="61"
      causality="parameter" variability="fixed" initial="exact"
      description="Above 0, the trip ends on passing the end at this speed">
      <Real unit="m/s" start="0" min="0" max="150"/>
    </ScalarVariable>
    <ScalarVariable name="trip.arrivalTolerance" valueReference="62"
      causality="parameter" variability="fixed" initial="exact"
      description="A standstill this near to the end is an arrival">
      <Real unit="m" start="1" min="0.1" max="1000"/>
    </ScalarVariable>
    <ScalarVariable name="trip.startPosition" valueReference="63"
      causality="parameter" variability="fixed" initial="exact"
      description="Where the trip will start, so that it is judged and planned at initialisation; negative leaves that to the inputs">
      <Real unit="m" start="-1" min="-1" max="2e6"/>
    </ScalarVariable>
    <ScalarVariable name="trip.startSpeed" valueReference="64"
      causality="parameter" variability="fixed" initial="exact"
      description="The speed at which it will start">
      <Real unit="m/s" start="0" min="0" max="150"/>
    </ScalarVariable>
    <ScalarVariable name="memory.storeAtTerminate" valueReference="65"
      causality="parameter" variability="fixed" initial="exact"
      description="True stores the trip in fmi2Terminate and not at arrival, so that no step writes a file">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="traffic.maxHeadway" valueReference="66"
      causality="parameter" variability="tunable" initial="exact"
      description="Once it follows a leader, it drops no further back than this, or 20 m, to save energy">
      <Real unit="s" start="1e6" min="0" max="1e6"/>
    </ScalarVariable>
    <ScalarVariable name="comfort.pulseAndGlide" valueReference="67"
      causality="parameter" variability="tunable" initial="exact"
      description="False never varies the speed for the engine's sake alone">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="driverOverride" valueReference="68"
      causality="input" variability="discrete"
      description="The commands are not being obeyed: a pedal is pressed, or the system is off">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="gear" valueReference="69"
      causality="input" variability="discrete"
      description="The engaged gear, from 1; 0 in neutral; 0 throughout for none">
      <Integer start="0" min="0" max="32"/>
    </ScalarVariable>
    <ScalarVariable name="engineSpeed" valueReference="70"
      causality="input" variability="continuous"
      description="0 while the engine is stopped; 0 throughout for none">
      <Real unit="rad/s" start="0" min="0" max="10000"/>
    </ScalarVariable>
    <ScalarVariable name="activeConstraint" valueReference="71"
      causality="output" variability="discrete" initial="calculated"
      description="What decides the command: 0 the plan; 1 a limit, a bend or the band; 2 a leader; 3 a stop line; 4 a stop of the route; 5 the vehicle's force or power; 6 the safety filter; 7 the driver">
      <Integer min="0" max="7"/>
    </ScalarVariable>
    <ScalarVariable name="controller.actuation" valueReference="72"
      causality="parameter" variability="fixed" initial="exact"
      description="Which outputs the vehicle obeys: force, pedals, acceleration or speed">
      <String start="force"/>
    </ScalarVariable>
    <ScalarVariable name="acceleratorPedal" valueReference="73"
      causality="output" variability="continuous" initial="calculated"
      description="Commanded accelerator pedal">
      <Real unit="1" min="0" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="brakePedal" valueReference="74"
      causality="output" variability="continuous" initial="calculated"
      description="Commanded brake pedal; zero while the accelerator is pressed">
      <Real unit="1" min="0" max="1"/>
    </ScalarVariable>
    <ScalarVariable name="targetAcceleration" valueReference="75"
      causality="output" variability="continuous" initial="calculated"
      description="For a vehicle with its own acceleration loop, which allows for the grade itself">
      <Real unit="m/s2" min="-1e9" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="targetSpeed" valueReference="76"
      causality="output" variability="continuous" initial="calculated"
      description="For a vehicle or a traffic simulator with its own speed loop; changes at every step">
      <Real unit="m/s" min="0" max="1e9"/>
    </ScalarVariable>
    <ScalarVariable name="driveline.gears" valueReference="77"
      causality="parameter" variability="fixed" initial="exact"
      description="The number of forward gears, if it may request them; 0 leaves the gear to the gearbox">
      <Integer start="0" min="0" max="32"/>
    </ScalarVariable>
    <ScalarVariable name="driveline.coasting" valueReference="78"
      causality="parameter" variability="fixed" initial="exact"
      description="What it may request: 0 nothing; 1 neutral; 2 also neutral with the engine stopped">
      <Integer start="0" min="0" max="2"/>
    </ScalarVariable>
    <ScalarVariable name="gearRequest" valueReference="79"
      causality="output" variability="discrete" initial="calculated"
      description="The gear to engage, from 1; 0 leaves it to the gearbox">
      <Integer min="0" max="32"/>
    </ScalarVariable>
    <ScalarVariable name="coastRequest" valueReference="80"
      causality="output" variability="discrete" initial="calculated"
      description="0 in gear; 1 neutral; 2 neutral with the engine stopped. It outranks gearRequest">
      <Integer min="0" max="2"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="11" dependencies=""/>
      <Unknown index="12" dependencies=""/>
      <Unknown index="13" dependencies=""/>
      <Unknown index="14" dependencies=""/>
      <Unknown index="72" dependencies=""/>
      <Unknown index="74" dependencies=""/>
      <Unknown index="75" dependencies=""/>
      <Unknown index="76" dependencies=""/>
      <Unknown index="77" dependencies=""/>
      <Unknown index="80" dependencies=""/>
      <Unknown index="81" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="8" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="9" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="10" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="11" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="12" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="13" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="14" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="72" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="74" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="75" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="76" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="77" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="80" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
      <Unknown index="81" dependencies="15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 53 62 63 64 65 66 67 68 73 78 79"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
