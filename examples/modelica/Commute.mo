model Commute "One trip of the built-in commute. Not run: see examples/README.md"
  // commute.mos imports these two classes.
  EcoDriveController_fmu controller(fmi_StopTime = 360, fmi_CommunicationStepSize = 0.1);
  EcoDrivePlant_fmu plant(fmi_StopTime = 360, fmi_CommunicationStepSize = 0.1);
equation
  connect(plant.position, controller.position);
  connect(plant.speed, controller.speed);
  connect(plant.wheelForce, controller.wheelForce);
  connect(plant.fuelRate, controller.fuelRate);
  connect(plant.batteryPower, controller.batteryPower);
  connect(controller.tractionForce, plant.tractionForce);
  connect(controller.brakeForce, plant.brakeForce);

  // Modelica leaves no input open. These values mean a free road.
  controller.leadGap = 1e6;
  controller.leadSpeed = 0;
  controller.stopLineDistance = 1e6;
  controller.speedLimit = 1e6;
  controller.'signal1.distance' = 0;
  controller.'signal1.greenStart' = 0;
  controller.'signal1.greenEnd' = 0;
  controller.'signal1.cycle' = 0;
  controller.'signal2.distance' = 0;
  controller.'signal2.greenStart' = 0;
  controller.'signal2.greenEnd' = 0;
  controller.'signal2.cycle' = 0;
  plant.gearRequest = 0;
  plant.coastRequest = 0;
  annotation (experiment(StopTime = 360));
end Commute;
