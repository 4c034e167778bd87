<fmiModelDescription fmiVersion="2.0" guid="{mock}">
  <CoSimulation modelIdentifier="MockCar"/>
  <DefaultExperiment/>
  <ModelVariables>
    <ScalarVariable name="lag" valueReference="0" causality="parameter">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="signedBrake" valueReference="1" causality="parameter">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="fixedStep" valueReference="2" causality="parameter">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="ignition" valueReference="3" causality="input">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="F_drive" valueReference="4" causality="input">
      <Real unit="N"/>
    </ScalarVariable>
    <ScalarVariable name="F_brake" valueReference="5" causality="input">
      <Real unit="N"/>
    </ScalarVariable>
    <ScalarVariable name="inclination" valueReference="6" causality="input">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="P_motor" valueReference="7" causality="input">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="wheel[1].tau" valueReference="8" causality="input">
      <Real unit="N.m"/>
    </ScalarVariable>
    <ScalarVariable name="wheel[2].tau" valueReference="9" causality="input">
      <Real unit="N.m"/>
    </ScalarVariable>
    <ScalarVariable name="wheel[3].tau" valueReference="10" causality="input">
      <Real unit="N.m"/>
    </ScalarVariable>
    <ScalarVariable name="wheel[4].tau" valueReference="11" causality="input">
      <Real unit="N.m"/>
    </ScalarVariable>
    <ScalarVariable name="v" valueReference="12" causality="output">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="x" valueReference="13" causality="output">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="fuelFlow" valueReference="14" causality="output">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="battery.v" valueReference="15" causality="output">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="battery.i" valueReference="16" causality="output">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="F_net" valueReference="17" causality="output">
      <Real unit="N"/>
    </ScalarVariable>
  </ModelVariables>
</fmiModelDescription>
