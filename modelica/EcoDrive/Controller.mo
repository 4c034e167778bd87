within EcoDrive;
// Generated from the controller's Java declarations: see docs/modelica.md.
block Controller "Drives a road to a deadline, and learns to use less energy on it"
  parameter Boolean useWheelForce = true "Adds wheelForce"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Vehicle"));
  parameter Boolean useLeader = false "Adds leadGap, leadSpeed"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Traffic"));
  parameter Boolean useStopLineDistance = false "Adds stopLineDistance"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Traffic"));
  parameter Boolean useSpeedLimit = false "Adds speedLimit"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Traffic"));
  parameter Boolean useFuelRate = false "Adds fuelRate"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Meters"));
  parameter Boolean useBatteryPower = false "Adds batteryPower"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Meters"));
  parameter Boolean useSignal1 = false "Adds signal1_distance, signal1_greenStart, signal1_greenEnd, signal1_cycle"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Traffic"));
  parameter Boolean useSignal2 = false "Adds signal2_distance, signal2_greenStart, signal2_greenEnd, signal2_cycle"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Traffic"));
  parameter Boolean useDriverOverride = false "Adds driverOverride"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Vehicle"));
  parameter Boolean useGears = false "Adds gear, engineSpeed, gearRequest, coastRequest"
    annotation (Evaluate=true, choices(checkBox=true), Dialog(group="Gears"));

  parameter String route_id = "default"
    "With the length, tells one road's memory from another's"
    annotation (Dialog(tab="Route"));
  parameter String route_file = ""
    "If set, gives the length, the speed limits and the stops; relative to the host's working directory"
    annotation (Dialog(tab="Route"));
  parameter Boolean route_useElevation = false
    "Start from the elevation in route.file, or that of the built-in commute, so that trip 1 is already planned"
    annotation (Dialog(tab="Route"));
  parameter String controller_mode = "planned"
    "One of planned, sampled, polynomial, coasting or cruise"
    annotation (Dialog(tab="Controller"));
  parameter String memory_directory = "ecodrive-memory"
    "Folder of stored trips, relative to the host's working directory; empty keeps nothing"
    annotation (Dialog(tab="Memory"));
  parameter Boolean memory_learn = true
    "False uses the memory and leaves it unchanged"
    annotation (Dialog(tab="Memory"));
  parameter Real route_length(unit="m", min=1, max=2e6) = 5000
    "Where the trip ends, unless route.file gives the length"
    annotation (Dialog(tab="Route"));
  parameter Real trip_deadline(unit="s", min=1, max=1e6) = 350
    "Latest arrival, counted from the start time"
    annotation (Dialog(tab="Trip"));
  parameter Real limits_maxSpeed(unit="m/s", min=0.5, max=150) = 25
    "Highest speed anywhere on the route"
    annotation (Dialog(tab="Limits"));
  parameter Real controller_sampleTime(unit="s", min=0.01, max=2) = 0.5
    "Time between control samples, whatever the communication step"
    annotation (Dialog(tab="Controller"));
  parameter Integer controller_horizon(min=5, max=200) = 30
    "Number of prediction steps"
    annotation (Dialog(tab="Controller"));
  parameter Real controller_lookAhead(unit="m", min=20, max=5000) = 300
    "Length of road that the polynomial fits cover"
    annotation (Dialog(tab="Controller"));
  parameter Real controller_comfortWeight(unit="s3", min=0.01, max=1000) = 2
    "Price of changing the force: higher is smoother, and burns a little more"
    annotation (Dialog(tab="Controller"));
  parameter Real traffic_minGap(unit="m", min=0, max=100) = 2.5
    "Least distance to the vehicle ahead"
    annotation (Dialog(tab="Traffic"));
  parameter Real traffic_timeHeadway(unit="s", min=0, max=10) = 1.2
    "Time to keep behind the vehicle ahead"
    annotation (Dialog(tab="Traffic"));
  parameter Real vehicle_mass(unit="kg", min=10, max=1e6) = 1325
    "Mass, with load and rotating inertia"
    annotation (Dialog(tab="Vehicle"));
  parameter Real vehicle_rollingCoefficient(unit="1", min=0, max=0.2) = 0.01
    "Rolling resistance"
    annotation (Dialog(tab="Vehicle"));
  parameter Real vehicle_frontalArea(unit="m2", min=0, max=50) = 2.12
    "Frontal area"
    annotation (Dialog(tab="Vehicle"));
  parameter Real vehicle_dragCoefficient(unit="1", min=0, max=5) = 0.31
    "Aerodynamic drag coefficient"
    annotation (Dialog(tab="Vehicle"));
  parameter Real vehicle_airDensity(unit="kg/m3", min=0, max=5) = 1.2
    "Air density"
    annotation (Dialog(tab="Vehicle"));
  parameter Real vehicle_forceTimeConstant(unit="s", min=0.001, max=10) = 0.5
    "Lag from commanded to wheel force"
    annotation (Dialog(tab="Vehicle"));
  parameter Real limits_maxForce(unit="N", min=1, max=1e7) = 3000
    "Greatest traction force at the wheels"
    annotation (Dialog(tab="Limits"));
  parameter Real limits_minForce(unit="N", min=-1e7, max=-1) = -4000
    "Strongest brake force at the wheels"
    annotation (Dialog(tab="Limits"));
  parameter Real fuel_b0(unit="g/m", min=-1000, max=1000) = 0.0146
    "Fuel rate per speed"
    annotation (Dialog(tab="Fuel"));
  parameter Real fuel_b1(unit="g.s/m2", min=-1000, max=1000) = 0
    "Fuel rate per speed squared"
    annotation (Dialog(tab="Fuel"));
  parameter Real fuel_b2(unit="g.s2/m3", min=-1000, max=1000) = 0
    "Fuel rate per speed cubed"
    annotation (Dialog(tab="Fuel"));
  parameter Real fuel_c0(unit="g/(N.s)", min=-1, max=1) = 4.19e-4
    "Fuel rate per traction force"
    annotation (Dialog(tab="Fuel"));
  parameter Real fuel_c1(unit="g/(N.m)", min=-1, max=1) = 5.52e-5
    "Fuel rate per traction force and speed"
    annotation (Dialog(tab="Fuel"));
  parameter Real fuel_c2(unit="g.s/(N.m2)", min=-1, max=1) = 1.79e-7
    "Fuel rate per traction force and speed squared"
    annotation (Dialog(tab="Fuel"));
  parameter Real limits_maxPower(unit="W", min=10, max=1e9) = 1e9
    "Greatest power at the wheels; a map's own edge holds too"
    annotation (Dialog(tab="Limits"));
  parameter String powertrain_file = ""
    "Energy map, relative to the host's working directory; empty is the six fuel coefficients"
    annotation (Dialog(tab="Powertrain"));
  parameter Real comfort_underspeed(unit="m/s", min=0, max=1e6) = 1e6
    "How far the speed may stray below the set speed of cruise, on a free road"
    annotation (Dialog(tab="Comfort"));
  parameter Real comfort_overspeed(unit="m/s", min=0, max=1e6) = 1e6
    "How far the speed may stray above the set speed of cruise"
    annotation (Dialog(tab="Comfort"));
  parameter Real comfort_maxAcceleration(unit="m/s2", min=0.1, max=1e6) = 1e6
    "Greatest acceleration"
    annotation (Dialog(tab="Comfort"));
  parameter Real comfort_maxDeceleration(unit="m/s2", min=0.1, max=1e6) = 1e6
    "Greatest deceleration, as a positive number; safety overrides it"
    annotation (Dialog(tab="Comfort"));
  parameter Real comfort_lateralAcceleration(unit="m/s2", min=0.1, max=1e6) = 2.5
    "Limits the speed in bends, where the route has them"
    annotation (Dialog(tab="Comfort"));
  parameter Real energy_batteryEquivalent(unit="g/J", min=0, max=1) = 7e-5
    "Fuel that a joule of the battery is worth, where both are metered"
    annotation (Dialog(tab="Energy"));
  parameter Real trip_endSpeed(unit="m/s", min=0, max=150) = 0
    "Above 0, the trip ends on passing the end at this speed"
    annotation (Dialog(tab="Trip"));
  parameter Real trip_arrivalTolerance(unit="m", min=0.1, max=1000) = 1
    "A standstill this near to the end is an arrival"
    annotation (Dialog(tab="Trip"));
  parameter Real trip_startPosition(unit="m", min=-1, max=2e6) = -1
    "Where the trip will start, so that it is judged and planned at initialisation; negative leaves that to the inputs"
    annotation (Dialog(tab="Trip"));
  parameter Real trip_startSpeed(unit="m/s", min=0, max=150) = 0
    "The speed at which it will start"
    annotation (Dialog(tab="Trip"));
  parameter Boolean memory_storeAtTerminate = false
    "True stores the trip in fmi2Terminate and not at arrival, so that no step writes a file"
    annotation (Dialog(tab="Memory"));
  parameter Real traffic_maxHeadway(unit="s", min=0, max=1e6) = 1e6
    "Once it follows a leader, it drops no further back than this, or 20 m, to save energy"
    annotation (Dialog(tab="Traffic"));
  parameter Boolean comfort_pulseAndGlide = true
    "False never varies the speed for the engine's sake alone"
    annotation (Dialog(tab="Comfort"));
  parameter String controller_actuation = "force"
    "Which outputs the vehicle obeys: force, pedals, acceleration or speed"
    annotation (Dialog(tab="Controller"));
  parameter Integer driveline_gears(min=0, max=32) = 0
    "The number of forward gears, if it may request them; 0 leaves the gear to the gearbox"
    annotation (Dialog(tab="Driveline"));
  parameter Integer driveline_coasting(min=0, max=2) = 0
    "What it may request: 0 nothing; 1 neutral; 2 also neutral with the engine stopped"
    annotation (Dialog(tab="Driveline"));

  Modelica.Blocks.Interfaces.RealInput position(unit="m")
    "Measured distance along the road from its start"
    annotation (Placement(transformation(extent={{-116,182},{-100,198}})));
  Modelica.Blocks.Interfaces.RealInput speed(unit="m/s")
    "Measured speed"
    annotation (Placement(transformation(extent={{-116,162},{-100,178}})));
  Modelica.Blocks.Interfaces.RealInput wheelForce(unit="N") if useWheelForce
    "Measured force at the wheels, negative to brake"
    annotation (Placement(transformation(extent={{-116,142},{-100,158}})));
  Modelica.Blocks.Interfaces.RealInput leadGap(unit="m") if useLeader
    "Bumper to bumper, to the vehicle ahead; 1e6 for none"
    annotation (Placement(transformation(extent={{-116,122},{-100,138}})));
  Modelica.Blocks.Interfaces.RealInput leadSpeed(unit="m/s") if useLeader
    "Speed of the vehicle ahead"
    annotation (Placement(transformation(extent={{-116,102},{-100,118}})));
  Modelica.Blocks.Interfaces.RealInput stopLineDistance(unit="m") if useStopLineDistance
    "To a signal that shows stop; 1e6 for none"
    annotation (Placement(transformation(extent={{-116,82},{-100,98}})));
  Modelica.Blocks.Interfaces.RealInput speedLimit(unit="m/s") if useSpeedLimit
    "A limit in force here and now; 1e6 for none"
    annotation (Placement(transformation(extent={{-116,62},{-100,78}})));
  Modelica.Blocks.Interfaces.RealInput fuelRate(unit="g/s") if useFuelRate
    "Metered fuel rate, from which the powertrain is learned; 0 throughout for none"
    annotation (Placement(transformation(extent={{-116,42},{-100,58}})));
  Modelica.Blocks.Interfaces.RealInput batteryPower(unit="W") if useBatteryPower
    "Metered battery power, negative while it charges; 0 throughout for none"
    annotation (Placement(transformation(extent={{-116,22},{-100,38}})));
  Modelica.Blocks.Interfaces.RealInput signal1_distance(unit="m") if useSignal1
    "To the next signal whose timing is known; 0 for none"
    annotation (Placement(transformation(extent={{-116,2},{-100,18}})));
  Modelica.Blocks.Interfaces.RealInput signal1_greenStart(unit="s") if useSignal1
    "Start of its present or next green, from now"
    annotation (Placement(transformation(extent={{-116,-18},{-100,-2}})));
  Modelica.Blocks.Interfaces.RealInput signal1_greenEnd(unit="s") if useSignal1
    "End of that green, from now"
    annotation (Placement(transformation(extent={{-116,-38},{-100,-22}})));
  Modelica.Blocks.Interfaces.RealInput signal1_cycle(unit="s") if useSignal1
    "Period of that green; 0 if it does not repeat"
    annotation (Placement(transformation(extent={{-116,-58},{-100,-42}})));
  Modelica.Blocks.Interfaces.RealInput signal2_distance(unit="m") if useSignal2
    "To the second signal whose timing is known; 0 for none"
    annotation (Placement(transformation(extent={{-116,-78},{-100,-62}})));
  Modelica.Blocks.Interfaces.RealInput signal2_greenStart(unit="s") if useSignal2
    "Start of its present or next green, from now"
    annotation (Placement(transformation(extent={{-116,-98},{-100,-82}})));
  Modelica.Blocks.Interfaces.RealInput signal2_greenEnd(unit="s") if useSignal2
    "End of that green, from now"
    annotation (Placement(transformation(extent={{-116,-118},{-100,-102}})));
  Modelica.Blocks.Interfaces.RealInput signal2_cycle(unit="s") if useSignal2
    "Period of that green; 0 if it does not repeat"
    annotation (Placement(transformation(extent={{-116,-138},{-100,-122}})));
  Modelica.Blocks.Interfaces.BooleanInput driverOverride if useDriverOverride
    "The commands are not being obeyed: a pedal is pressed, or the system is off"
    annotation (Placement(transformation(extent={{-116,-158},{-100,-142}})));
  Modelica.Blocks.Interfaces.IntegerInput gear if useGears
    "The engaged gear, from 1; 0 in neutral; 0 throughout for none"
    annotation (Placement(transformation(extent={{-116,-178},{-100,-162}})));
  Modelica.Blocks.Interfaces.RealInput engineSpeed(unit="rad/s") if useGears
    "0 while the engine is stopped; 0 throughout for none"
    annotation (Placement(transformation(extent={{-116,-198},{-100,-182}})));
  Modelica.Blocks.Interfaces.RealOutput tractionForce(unit="N") = outputs[1]
    "Commanded traction"
    annotation (Placement(transformation(extent={{100,178},{116,194}})));
  Modelica.Blocks.Interfaces.RealOutput brakeForce(unit="N") = outputs[2]
    "Commanded braking; zero while there is traction"
    annotation (Placement(transformation(extent={{100,150},{116,166}})));
  Modelica.Blocks.Interfaces.IntegerOutput trip = integer(outputs[3] + 0.5)
    "1 on a road's first trip"
    annotation (Placement(transformation(extent={{100,121},{116,137}})));
  Modelica.Blocks.Interfaces.BooleanOutput arrived = outputs[4] > 0.5
    "At rest at the end, and held from then on; or past it, with trip.endSpeed"
    annotation (Placement(transformation(extent={{100,92},{116,108}})));
  Modelica.Blocks.Interfaces.IntegerOutput status = integer(outputs[5] + 0.5)
    "0 normal; 1 this sample used the fallback; 2 the deadline can no longer be met"
    annotation (Placement(transformation(extent={{100,64},{116,80}})));
  Modelica.Blocks.Interfaces.RealOutput expectedArrival(unit="s") = outputs[6]
    "Expected arrival, counted from the start time"
    annotation (Placement(transformation(extent={{100,35},{116,51}})));
  Modelica.Blocks.Interfaces.RealOutput gradeEstimate(unit="rad") = outputs[7]
    "Estimated road angle at the vehicle; positive uphill"
    annotation (Placement(transformation(extent={{100,7},{116,23}})));
  Modelica.Blocks.Interfaces.IntegerOutput activeConstraint = integer(outputs[8] + 0.5)
    "What decides the command: 0 the plan; 1 a limit, a bend or the band; 2 a leader; 3 a stop line; 4 a stop of the route; 5 the vehicle's force or power; 6 the safety filter; 7 the driver"
    annotation (Placement(transformation(extent={{100,-22},{116,-6}})));
  Modelica.Blocks.Interfaces.RealOutput acceleratorPedal(unit="1") = outputs[9]
    "Commanded accelerator pedal"
    annotation (Placement(transformation(extent={{100,-50},{116,-34}})));
  Modelica.Blocks.Interfaces.RealOutput brakePedal(unit="1") = outputs[10]
    "Commanded brake pedal; zero while the accelerator is pressed"
    annotation (Placement(transformation(extent={{100,-79},{116,-63}})));
  Modelica.Blocks.Interfaces.RealOutput targetAcceleration(unit="m/s2") = outputs[11]
    "For a vehicle with its own acceleration loop, which allows for the grade itself"
    annotation (Placement(transformation(extent={{100,-108},{116,-92}})));
  Modelica.Blocks.Interfaces.RealOutput targetSpeed(unit="m/s") = outputs[12]
    "For a vehicle or a traffic simulator with its own speed loop; changes at every step"
    annotation (Placement(transformation(extent={{100,-136},{116,-120}})));
  Modelica.Blocks.Interfaces.IntegerOutput gearRequest = integer(outputs[13] + 0.5) if useGears
    "The gear to engage, from 1; 0 leaves it to the gearbox"
    annotation (Placement(transformation(extent={{100,-165},{116,-149}})));
  Modelica.Blocks.Interfaces.IntegerOutput coastRequest = integer(outputs[14] + 0.5) if useGears
    "0 in gear; 1 neutral; 2 neutral with the engine stopped. It outranks gearRequest"
    annotation (Placement(transformation(extent={{100,-193},{116,-177}})));

protected
  constant String binaries = "modelica://EcoDrive/Resources/binaries/";
  Internal.Instance instance = Internal.Instance(
    Modelica.Utilities.Files.loadResource(binaries + "linux64/EcoDriveController.so"),
    Modelica.Utilities.Files.loadResource(binaries + "win64/EcoDriveController.dll"),
    "{91c1a06f-6698-977f-f719-d3f1f2116b5a}",
    {2, 16,
       2, 19,
       0, 20,
       0, 21,
       0, 22,
       0, 23,
       1, 24,
       0, 25,
       0, 26,
       0, 27,
       0, 28,
       0, 29,
       0, 30,
       0, 31,
       0, 32,
       0, 33,
       0, 34,
       0, 35,
       0, 36,
       0, 37,
       0, 38,
       0, 39,
       0, 40,
       0, 41,
       0, 42,
       0, 43,
       0, 45,
       0, 46,
       0, 47,
       0, 48,
       0, 49,
       0, 52,
       0, 61,
       0, 62,
       0, 63,
       0, 64,
       2, 65,
       0, 66,
       2, 67,
       1, 77,
       1, 78},
    {if route_useElevation then 1 else 0,
       if memory_learn then 1 else 0,
       route_length,
       trip_deadline,
       limits_maxSpeed,
       controller_sampleTime,
       controller_horizon,
       controller_lookAhead,
       controller_comfortWeight,
       traffic_minGap,
       traffic_timeHeadway,
       vehicle_mass,
       vehicle_rollingCoefficient,
       vehicle_frontalArea,
       vehicle_dragCoefficient,
       vehicle_airDensity,
       vehicle_forceTimeConstant,
       limits_maxForce,
       limits_minForce,
       fuel_b0,
       fuel_b1,
       fuel_b2,
       fuel_c0,
       fuel_c1,
       fuel_c2,
       limits_maxPower,
       comfort_underspeed,
       comfort_overspeed,
       comfort_maxAcceleration,
       comfort_maxDeceleration,
       comfort_lateralAcceleration,
       energy_batteryEquivalent,
       trip_endSpeed,
       trip_arrivalTolerance,
       trip_startPosition,
       trip_startSpeed,
       if memory_storeAtTerminate then 1 else 0,
       traffic_maxHeadway,
       if comfort_pulseAndGlide then 1 else 0,
       driveline_gears,
       driveline_coasting},
    {14,
       15,
       17,
       18,
       44,
       72},
    {route_id,
       route_file,
       controller_mode,
       memory_directory,
       powertrain_file,
       controller_actuation});
  parameter Real startTime(unit="s", fixed=false);
  discrete Integer samplesTaken(start=0, fixed=true);
  discrete Real outputs[14](each start=0, each fixed=true);
  Modelica.Blocks.Interfaces.RealInput position_internal(unit="m");
  Modelica.Blocks.Interfaces.RealInput speed_internal(unit="m/s");
  Modelica.Blocks.Interfaces.RealInput wheelForce_internal(unit="N");
  Modelica.Blocks.Interfaces.RealInput leadGap_internal(unit="m");
  Modelica.Blocks.Interfaces.RealInput leadSpeed_internal(unit="m/s");
  Modelica.Blocks.Interfaces.RealInput stopLineDistance_internal(unit="m");
  Modelica.Blocks.Interfaces.RealInput speedLimit_internal(unit="m/s");
  Modelica.Blocks.Interfaces.RealInput fuelRate_internal(unit="g/s");
  Modelica.Blocks.Interfaces.RealInput batteryPower_internal(unit="W");
  Modelica.Blocks.Interfaces.RealInput signal1_distance_internal(unit="m");
  Modelica.Blocks.Interfaces.RealInput signal1_greenStart_internal(unit="s");
  Modelica.Blocks.Interfaces.RealInput signal1_greenEnd_internal(unit="s");
  Modelica.Blocks.Interfaces.RealInput signal1_cycle_internal(unit="s");
  Modelica.Blocks.Interfaces.RealInput signal2_distance_internal(unit="m");
  Modelica.Blocks.Interfaces.RealInput signal2_greenStart_internal(unit="s");
  Modelica.Blocks.Interfaces.RealInput signal2_greenEnd_internal(unit="s");
  Modelica.Blocks.Interfaces.RealInput signal2_cycle_internal(unit="s");
  Modelica.Blocks.Interfaces.BooleanInput driverOverride_internal;
  Modelica.Blocks.Interfaces.IntegerInput gear_internal;
  Modelica.Blocks.Interfaces.RealInput engineSpeed_internal(unit="rad/s");
  // As Reals, since JModelica.org finds the model singular with pre of a discrete input.
  Real inputs[:] =
      {position_internal,
       speed_internal,
       wheelForce_internal,
       leadGap_internal,
       leadSpeed_internal,
       stopLineDistance_internal,
       speedLimit_internal,
       fuelRate_internal,
       batteryPower_internal,
       signal1_distance_internal,
       signal1_greenStart_internal,
       signal1_greenEnd_internal,
       signal1_cycle_internal,
       signal2_distance_internal,
       signal2_greenStart_internal,
       signal2_greenEnd_internal,
       signal2_cycle_internal,
       if driverOverride_internal then 1 else 0,
       gear_internal,
       engineSpeed_internal};

initial equation
  startTime = time;

equation
  connect(position, position_internal);
  connect(speed, speed_internal);
  connect(wheelForce, wheelForce_internal);
  if not useWheelForce then
    wheelForce_internal = 0;
  end if;
  connect(leadGap, leadGap_internal);
  if not useLeader then
    leadGap_internal = 1e6;
  end if;
  connect(leadSpeed, leadSpeed_internal);
  if not useLeader then
    leadSpeed_internal = 0;
  end if;
  connect(stopLineDistance, stopLineDistance_internal);
  if not useStopLineDistance then
    stopLineDistance_internal = 1e6;
  end if;
  connect(speedLimit, speedLimit_internal);
  if not useSpeedLimit then
    speedLimit_internal = 1e6;
  end if;
  connect(fuelRate, fuelRate_internal);
  if not useFuelRate then
    fuelRate_internal = 0;
  end if;
  connect(batteryPower, batteryPower_internal);
  if not useBatteryPower then
    batteryPower_internal = 0;
  end if;
  connect(signal1_distance, signal1_distance_internal);
  if not useSignal1 then
    signal1_distance_internal = 0;
  end if;
  connect(signal1_greenStart, signal1_greenStart_internal);
  if not useSignal1 then
    signal1_greenStart_internal = 0;
  end if;
  connect(signal1_greenEnd, signal1_greenEnd_internal);
  if not useSignal1 then
    signal1_greenEnd_internal = 0;
  end if;
  connect(signal1_cycle, signal1_cycle_internal);
  if not useSignal1 then
    signal1_cycle_internal = 0;
  end if;
  connect(signal2_distance, signal2_distance_internal);
  if not useSignal2 then
    signal2_distance_internal = 0;
  end if;
  connect(signal2_greenStart, signal2_greenStart_internal);
  if not useSignal2 then
    signal2_greenStart_internal = 0;
  end if;
  connect(signal2_greenEnd, signal2_greenEnd_internal);
  if not useSignal2 then
    signal2_greenEnd_internal = 0;
  end if;
  connect(signal2_cycle, signal2_cycle_internal);
  if not useSignal2 then
    signal2_cycle_internal = 0;
  end if;
  connect(driverOverride, driverOverride_internal);
  if not useDriverOverride then
    driverOverride_internal = false;
  end if;
  connect(gear, gear_internal);
  if not useGears then
    gear_internal = 0;
  end if;
  connect(engineSpeed, engineSpeed_internal);
  if not useGears then
    engineSpeed_internal = 0;
  end if;

  // Without pre, a solver's trial values would reach the controller.
  when sample(startTime, controller_sampleTime) then
    samplesTaken = pre(samplesTaken) + 1;
    outputs = Internal.takeSample(
      instance,
      pre(samplesTaken),
      controller_sampleTime,
      {0, 0,
       0, 1,
       0, 2,
       0, 3,
       0, 4,
       0, 5,
       0, 6,
       0, 50,
       0, 51,
       0, 53,
       0, 54,
       0, 55,
       0, 56,
       0, 57,
       0, 58,
       0, 59,
       0, 60,
       2, 68,
       1, 69,
       0, 70},
      pre(inputs),
      {0, 7,
       0, 8,
       1, 9,
       2, 10,
       1, 11,
       0, 12,
       0, 13,
       1, 71,
       0, 73,
       0, 74,
       0, 75,
       0, 76,
       1, 79,
       1, 80},
      14);
  end when;

  annotation (
    defaultComponentName="controller",
    Icon(coordinateSystem(extent={{-100,-200},{100,200}}), graphics={
      Rectangle(extent={{-100,200},{100,-200}}, lineColor={0,0,127}, fillColor={255,255,255},
        fillPattern=FillPattern.Solid),
      Polygon(points={{-100,-200},{-100,-150},{-45,-90},{5,-140},{55,-105},{100,-150},{100,-200}},
        pattern=LinePattern.None, fillColor={200,230,200}, fillPattern=FillPattern.Solid),
      Text(extent={{-96,184},{0,196}}, textString="position",
        horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,164},{0,176}}, textString="speed",
        horizontalAlignment=TextAlignment.Left),
      Text(extent={{-96,144},{0,156}}, textString="wheelForce",
        horizontalAlignment=TextAlignment.Left, visible=useWheelForce),
      Text(extent={{-96,124},{0,136}}, textString="leadGap",
        horizontalAlignment=TextAlignment.Left, visible=useLeader),
      Text(extent={{-96,104},{0,116}}, textString="leadSpeed",
        horizontalAlignment=TextAlignment.Left, visible=useLeader),
      Text(extent={{-96,84},{0,96}}, textString="stopLineDistance",
        horizontalAlignment=TextAlignment.Left, visible=useStopLineDistance),
      Text(extent={{-96,64},{0,76}}, textString="speedLimit",
        horizontalAlignment=TextAlignment.Left, visible=useSpeedLimit),
      Text(extent={{-96,44},{0,56}}, textString="fuelRate",
        horizontalAlignment=TextAlignment.Left, visible=useFuelRate),
      Text(extent={{-96,24},{0,36}}, textString="batteryPower",
        horizontalAlignment=TextAlignment.Left, visible=useBatteryPower),
      Text(extent={{-96,4},{0,16}}, textString="signal1_distance",
        horizontalAlignment=TextAlignment.Left, visible=useSignal1),
      Text(extent={{-96,-16},{0,-4}}, textString="signal1_greenStart",
        horizontalAlignment=TextAlignment.Left, visible=useSignal1),
      Text(extent={{-96,-36},{0,-24}}, textString="signal1_greenEnd",
        horizontalAlignment=TextAlignment.Left, visible=useSignal1),
      Text(extent={{-96,-56},{0,-44}}, textString="signal1_cycle",
        horizontalAlignment=TextAlignment.Left, visible=useSignal1),
      Text(extent={{-96,-76},{0,-64}}, textString="signal2_distance",
        horizontalAlignment=TextAlignment.Left, visible=useSignal2),
      Text(extent={{-96,-96},{0,-84}}, textString="signal2_greenStart",
        horizontalAlignment=TextAlignment.Left, visible=useSignal2),
      Text(extent={{-96,-116},{0,-104}}, textString="signal2_greenEnd",
        horizontalAlignment=TextAlignment.Left, visible=useSignal2),
      Text(extent={{-96,-136},{0,-124}}, textString="signal2_cycle",
        horizontalAlignment=TextAlignment.Left, visible=useSignal2),
      Text(extent={{-96,-156},{0,-144}}, textString="driverOverride",
        horizontalAlignment=TextAlignment.Left, visible=useDriverOverride),
      Text(extent={{-96,-176},{0,-164}}, textString="gear",
        horizontalAlignment=TextAlignment.Left, visible=useGears),
      Text(extent={{-96,-196},{0,-184}}, textString="engineSpeed",
        horizontalAlignment=TextAlignment.Left, visible=useGears),
      Text(extent={{0,180},{96,192}}, textString="tractionForce",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,152},{96,164}}, textString="brakeForce",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,123},{96,135}}, textString="trip",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,94},{96,106}}, textString="arrived",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,66},{96,78}}, textString="status",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,37},{96,49}}, textString="expectedArrival",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,9},{96,21}}, textString="gradeEstimate",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,-20},{96,-8}}, textString="activeConstraint",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,-48},{96,-36}}, textString="acceleratorPedal",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,-77},{96,-65}}, textString="brakePedal",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,-106},{96,-94}}, textString="targetAcceleration",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,-134},{96,-122}}, textString="targetSpeed",
        horizontalAlignment=TextAlignment.Right),
      Text(extent={{0,-163},{96,-151}}, textString="gearRequest",
        horizontalAlignment=TextAlignment.Right, visible=useGears),
      Text(extent={{0,-191},{96,-179}}, textString="coastRequest",
        horizontalAlignment=TextAlignment.Right, visible=useGears),
      Text(extent={{-150,245},{150,205}}, textString="%name")}),
    Diagram(coordinateSystem(extent={{-100,-200},{100,200}})),
    Documentation(info="<html>
<p>A cruise controller for a road that is driven again and again. Connect <code>position</code>,
<code>speed</code> and <code>wheelForce</code> from your vehicle, and its commands back. Set
<code>route_length</code> and <code>trip_deadline</code>, and roughly the vehicle's mass and limits.
The switches on the first tab add connectors for traffic, meters and gears.</p>
<p>One simulation is one trip, from its start time. What is learned is kept in the folder
<code>memory_directory</code>, so <b>the next simulation gives another result</b>. In a sweep, give
each run a folder of its own, or set <code>memory_learn</code> to false.</p>
<p>The block reads its inputs every <code>controller_sampleTime</code>, and holds its outputs in
between. A simulation cannot be rolled back across a sample. Fuel is in grams, and all else in SI
units. A parameter such as <code>trip_deadline</code> is <code>trip.deadline</code> in the manual
and in messages.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Connector</th><th>Unit</th><th>Present with</th><th>Meaning</th></tr>
<tr><td>position</td><td>m</td><td></td><td>Measured distance along the road from its start</td></tr>
<tr><td>speed</td><td>m/s</td><td></td><td>Measured speed</td></tr>
<tr><td>wheelForce</td><td>N</td><td>useWheelForce</td><td>Measured force at the wheels, negative to brake</td></tr>
<tr><td>leadGap</td><td>m</td><td>useLeader</td><td>Bumper to bumper, to the vehicle ahead; 1e6 for none</td></tr>
<tr><td>leadSpeed</td><td>m/s</td><td>useLeader</td><td>Speed of the vehicle ahead</td></tr>
<tr><td>stopLineDistance</td><td>m</td><td>useStopLineDistance</td><td>To a signal that shows stop; 1e6 for none</td></tr>
<tr><td>speedLimit</td><td>m/s</td><td>useSpeedLimit</td><td>A limit in force here and now; 1e6 for none</td></tr>
<tr><td>fuelRate</td><td>g/s</td><td>useFuelRate</td><td>Metered fuel rate, from which the powertrain is learned; 0 throughout for none</td></tr>
<tr><td>batteryPower</td><td>W</td><td>useBatteryPower</td><td>Metered battery power, negative while it charges; 0 throughout for none</td></tr>
<tr><td>signal1_distance</td><td>m</td><td>useSignal1</td><td>To the next signal whose timing is known; 0 for none</td></tr>
<tr><td>signal1_greenStart</td><td>s</td><td>useSignal1</td><td>Start of its present or next green, from now</td></tr>
<tr><td>signal1_greenEnd</td><td>s</td><td>useSignal1</td><td>End of that green, from now</td></tr>
<tr><td>signal1_cycle</td><td>s</td><td>useSignal1</td><td>Period of that green; 0 if it does not repeat</td></tr>
<tr><td>signal2_distance</td><td>m</td><td>useSignal2</td><td>To the second signal whose timing is known; 0 for none</td></tr>
<tr><td>signal2_greenStart</td><td>s</td><td>useSignal2</td><td>Start of its present or next green, from now</td></tr>
<tr><td>signal2_greenEnd</td><td>s</td><td>useSignal2</td><td>End of that green, from now</td></tr>
<tr><td>signal2_cycle</td><td>s</td><td>useSignal2</td><td>Period of that green; 0 if it does not repeat</td></tr>
<tr><td>driverOverride</td><td></td><td>useDriverOverride</td><td>The commands are not being obeyed: a pedal is pressed, or the system is off</td></tr>
<tr><td>gear</td><td></td><td>useGears</td><td>The engaged gear, from 1; 0 in neutral; 0 throughout for none</td></tr>
<tr><td>engineSpeed</td><td>rad/s</td><td>useGears</td><td>0 while the engine is stopped; 0 throughout for none</td></tr>
<tr><td>tractionForce</td><td>N</td><td></td><td>Commanded traction</td></tr>
<tr><td>brakeForce</td><td>N</td><td></td><td>Commanded braking; zero while there is traction</td></tr>
<tr><td>trip</td><td></td><td></td><td>1 on a road's first trip</td></tr>
<tr><td>arrived</td><td></td><td></td><td>At rest at the end, and held from then on; or past it, with trip.endSpeed</td></tr>
<tr><td>status</td><td></td><td></td><td>0 normal; 1 this sample used the fallback; 2 the deadline can no longer be met</td></tr>
<tr><td>expectedArrival</td><td>s</td><td></td><td>Expected arrival, counted from the start time</td></tr>
<tr><td>gradeEstimate</td><td>rad</td><td></td><td>Estimated road angle at the vehicle; positive uphill</td></tr>
<tr><td>activeConstraint</td><td></td><td></td><td>What decides the command: 0 the plan; 1 a limit, a bend or the band; 2 a leader; 3 a stop line; 4 a stop of the route; 5 the vehicle's force or power; 6 the safety filter; 7 the driver</td></tr>
<tr><td>acceleratorPedal</td><td>1</td><td></td><td>Commanded accelerator pedal</td></tr>
<tr><td>brakePedal</td><td>1</td><td></td><td>Commanded brake pedal; zero while the accelerator is pressed</td></tr>
<tr><td>targetAcceleration</td><td>m/s2</td><td></td><td>For a vehicle with its own acceleration loop, which allows for the grade itself</td></tr>
<tr><td>targetSpeed</td><td>m/s</td><td></td><td>For a vehicle or a traffic simulator with its own speed loop; changes at every step</td></tr>
<tr><td>gearRequest</td><td></td><td>useGears</td><td>The gear to engage, from 1; 0 leaves it to the gearbox</td></tr>
<tr><td>coastRequest</td><td></td><td>useGears</td><td>0 in gear; 1 neutral; 2 neutral with the engine stopped. It outranks gearRequest</td></tr>
</table>
</html>"));
end Controller;
