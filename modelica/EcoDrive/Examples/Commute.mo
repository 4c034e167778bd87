within EcoDrive.Examples;
model Commute "One trip over 5 km of hills. Simulate it again and again: it learns"
  extends Modelica.Icons.Example;

  EcoDrive.Controller controller(
    useFuelRate=true,
    route_id="modelica-hills",
    route_length=5000,
    trip_deadline=350,
    vehicle_mass=1400,
    limits_maxPower=50e3)
    annotation (Placement(transformation(extent={{-50,-40},{-10,40}})));
  Car car annotation (Placement(transformation(extent={{20,-20},{60,20}})));
equation
  connect(controller.tractionForce, car.tractionForce)
    annotation (Line(points={{-8,36},{6,36},{6,10},{16,10}}, color={0,0,127}));
  connect(controller.brakeForce, car.brakeForce)
    annotation (Line(points={{-8,30},{2,30},{2,-10},{16,-10}}, color={0,0,127}));
  connect(car.position, controller.position)
    annotation (Line(points={{62,12},{68,12},{68,50},{-58,50},{-58,38},{-52,38}}, color={0,0,127}));
  connect(car.speed, controller.speed)
    annotation (Line(points={{62,6},{72,6},{72,54},{-62,54},{-62,34},{-52,34}}, color={0,0,127}));
  connect(car.wheelForce, controller.wheelForce)
    annotation (Line(points={{62,0},{76,0},{76,58},{-66,58},{-66,30},{-52,30}}, color={0,0,127}));
  connect(car.fuelRate, controller.fuelRate)
    annotation (Line(points={{62,-6},{80,-6},{80,62},{-70,62},{-70,8},{-52,8}}, color={0,0,127}));
  annotation (
    experiment(StopTime=360, Interval=0.1),
    Documentation(info="<html>
<p>The controller is told the length of the road and the deadline, but neither the hills nor the
engine. Plot <code>car.speed</code> and <code>car.fuelUsed</code> for three simulations in a row.
The first holds one speed, and the later ones let it vary with the hills.</p>
<p>To start afresh, delete the folder <code>ecodrive-memory</code> in the simulation's working
directory.</p>
</html>"));
end Commute;
