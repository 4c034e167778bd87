within EcoDrive;
// Generated from the controller's Java declarations: see docs/modelica.md.
block Controller "Drives a road to a deadline, and learns to use less energy on it"
${switches}

${parameters}

${connectors}

protected
  constant String binaries = "modelica://EcoDrive/Resources/binaries/";
  Internal.Instance instance = Internal.Instance(
    Modelica.Utilities.Files.loadResource(binaries + "linux64/${name}.so"),
    Modelica.Utilities.Files.loadResource(binaries + "win64/${name}.dll"),
    "${guid}",
    {${numberVariables}},
    {${numbers}},
    {${textReferences}},
    {${texts}});
  parameter Real startTime(unit="s", fixed=false);
  discrete Integer samplesTaken(start=0, fixed=true);
  discrete Real outputs[${outputCount}](each start=0, each fixed=true);
${internalInputs}
  // As Reals, since JModelica.org finds the model singular with pre of a discrete input.
  Real inputs[:] =
      {${inputs}};

initial equation
  startTime = time;

equation
${inputEquations}

  // Without pre, a solver's trial values would reach the controller.
  when sample(startTime, controller_sampleTime) then
    samplesTaken = pre(samplesTaken) + 1;
    outputs = Internal.takeSample(
      instance,
      pre(samplesTaken),
      controller_sampleTime,
      {${inputVariables}},
      pre(inputs),
      {${outputVariables}},
      ${outputCount});
  end when;

  annotation (
    defaultComponentName="controller",
    Icon(coordinateSystem(extent={{-100,-200},{100,200}}), graphics={
      Rectangle(extent={{-100,200},{100,-200}}, lineColor={0,0,127}, fillColor={255,255,255},
        fillPattern=FillPattern.Solid),
      Polygon(points={{-100,-200},{-100,-150},{-45,-90},{5,-140},{55,-105},{100,-150},{100,-200}},
        pattern=LinePattern.None, fillColor={200,230,200}, fillPattern=FillPattern.Solid),
${labels}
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
${rows}
</table>
</html>"));
end Controller;
