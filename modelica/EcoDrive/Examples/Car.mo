within EcoDrive.Examples;
model Car "A petrol car with one gear, on a hilly road"
  import Modelica.Blocks;
  import Modelica.Mechanics.Rotational;
  import Modelica.Mechanics.Translational;

  parameter Real mass(unit="kg") = 1380;
  parameter Real wheelRadius(unit="m") = 0.3;
  parameter Real ratio = 4.5 "Of the engine's speed to the wheels'";
  parameter Real maxBrakeTorque(unit="N.m") = 2500;
  parameter Real rollingCoefficient = 0.011;
  parameter Real idleSpeed(unit="rad/s") = 80;
  parameter Real frictionFuel(unit="g/rad") = 1.1e-3 "For each radian that the engine turns";
  parameter Real workFuel(unit="g/J") = 6.4e-5 "For each joule that it gives";

  Blocks.Interfaces.RealInput tractionForce(unit="N", start=0) "Commanded, at the wheels"
    annotation (Placement(transformation(extent={{-140,30},{-100,70}})));
  Blocks.Interfaces.RealInput brakeForce(unit="N", start=0) "Commanded, negative"
    annotation (Placement(transformation(extent={{-140,-70},{-100,-30}})));
  Blocks.Interfaces.RealOutput position(unit="m") = body.s
    annotation (Placement(transformation(extent={{100,50},{120,70}})));
  Blocks.Interfaces.RealOutput speed(unit="m/s") = body.v
    annotation (Placement(transformation(extent={{100,20},{120,40}})));
  Blocks.Interfaces.RealOutput wheelForce(unit="N") = tyres.f
    annotation (Placement(transformation(extent={{100,-10},{120,10}})));
  Blocks.Interfaces.RealOutput fuelRate(unit="g/s")
    annotation (Placement(transformation(extent={{100,-40},{120,-20}})));
  Blocks.Interfaces.RealOutput fuelUsed(unit="g", start=0, fixed=true)
    annotation (Placement(transformation(extent={{100,-70},{120,-50}})));

  Blocks.Continuous.FirstOrder engineLag(
    k=wheelRadius/ratio, T=0.4, initType=Blocks.Types.Init.InitialState)
    annotation (Placement(transformation(extent={{-92,43},{-78,57}})));
  Blocks.Continuous.FirstOrder brakeLag(
    k=-wheelRadius/maxBrakeTorque, T=0.25, initType=Blocks.Types.Init.InitialState)
    annotation (Placement(transformation(extent={{-92,-57},{-78,-43}})));
  Rotational.Sources.Torque engine
    annotation (Placement(transformation(extent={{-69,43},{-55,57}})));
  Rotational.Components.Inertia flywheel(J=0.12)
    annotation (Placement(transformation(extent={{-49,43},{-35,57}})));
  Rotational.Components.IdealGear gear(ratio=ratio)
    annotation (Placement(transformation(extent={{-29,43},{-15,57}})));
  Rotational.Components.Brake brake(fn_max=2*maxBrakeTorque) "Its friction coefficient is 0.5"
    annotation (Placement(transformation(extent={{-9,43},{5,57}})));
  Rotational.Components.IdealRollingWheel wheel(radius=wheelRadius)
    annotation (Placement(transformation(extent={{11,43},{25,57}})));
  Translational.Sensors.ForceSensor tyres
    annotation (Placement(transformation(extent={{31,43},{45,57}})));
  Translational.Components.Mass body(
    m=mass, s(start=0, fixed=true), v(start=0, fixed=true), stateSelect=StateSelect.always)
    annotation (Placement(transformation(extent={{51,43},{65,57}})));
  Translational.Sources.QuadraticSpeedDependentForce air(
    f_nominal=-160, v_nominal=20, ForceDirection=false)
    annotation (Placement(transformation(extent={{51,13},{65,27}})));
  Translational.Sources.Force road
    annotation (Placement(transformation(extent={{51,-17},{65,-3}})));
  Blocks.Tables.CombiTable1Ds hills(
    table=[0, 0; 400, 0; 700, 0.05; 1200, 0.05; 1600, -0.06; 2100, -0.06; 2500, 0.01; 3000, 0.07;
           3300, 0.07; 3800, -0.05; 4300, -0.05; 4700, 0; 5100, 0]) "The road's angle in rad, over m"
    annotation (Placement(transformation(extent={{11,-17},{25,-3}})));
equation
  hills.u = body.s;
  road.f = -mass*Modelica.Constants.g_n*(sin(hills.y[1]) + rollingCoefficient*tanh(body.v/0.1));
  fuelRate = (frictionFuel + workFuel*engine.tau)*max(idleSpeed, flywheel.w);
  der(fuelUsed) = fuelRate;
  connect(tractionForce, engineLag.u)
    annotation (Line(points={{-120,50},{-93,50}}, color={0,0,127}));
  connect(brakeForce, brakeLag.u)
    annotation (Line(points={{-120,-50},{-93,-50}}, color={0,0,127}));
  connect(engineLag.y, engine.tau)
    annotation (Line(points={{-77,50},{-70,50}}, color={0,0,127}));
  connect(brakeLag.y, brake.f_normalized)
    annotation (Line(points={{-77,-50},{-12,-50},{-12,66},{-2,66},{-2,58}}, color={0,0,127}));
  connect(engine.flange, flywheel.flange_a)
    annotation (Line(points={{-55,50},{-49,50}}));
  connect(flywheel.flange_b, gear.flange_a)
    annotation (Line(points={{-35,50},{-29,50}}));
  connect(gear.flange_b, brake.flange_a)
    annotation (Line(points={{-15,50},{-9,50}}));
  connect(brake.flange_b, wheel.flangeR)
    annotation (Line(points={{5,50},{11,50}}));
  connect(wheel.flangeT, tyres.flange_a)
    annotation (Line(points={{25,50},{31,50}}));
  connect(tyres.flange_b, body.flange_a)
    annotation (Line(points={{45,50},{51,50}}));
  connect(air.flange, body.flange_b)
    annotation (Line(points={{65,20},{72,20},{72,50},{65,50}}));
  connect(road.flange, body.flange_b)
    annotation (Line(points={{65,-10},{72,-10},{72,50},{65,50}}));
  annotation (Icon(graphics={
    Rectangle(extent={{-100,100},{100,-100}}, fillColor={255,255,255},
      fillPattern=FillPattern.Solid),
    Polygon(points={{-80,-20},{-80,10},{-50,15},{-30,40},{25,40},{50,15},{80,5},{80,-20}},
      fillColor={160,160,164}, fillPattern=FillPattern.Solid),
    Ellipse(extent={{-62,-6},{-32,-36}}, fillPattern=FillPattern.Solid),
    Ellipse(extent={{32,-6},{62,-36}}, fillPattern=FillPattern.Solid),
    Text(extent={{-150,145},{150,105}}, textString="%name")}));
end Car;
