within;
package EcoDrive "A cruise controller that learns its road and its vehicle"
  extends Modelica.Icons.Package;
  annotation (Documentation(info="<html>
<p>Drag <a href=\"modelica://EcoDrive.Controller\">Controller</a> into your vehicle model, as
<a href=\"modelica://EcoDrive.Examples.Commute\">Examples.Commute</a> does. One simulation is one
trip. The first is driven as a cruise control would drive it, and later ones use less energy.</p>
<p>The library needs version 3.2 or 4 of the Modelica Standard Library, and a tool for 64-bit Linux
or Windows on x86. It imports no FMU.</p>
</html>"));
end EcoDrive;
