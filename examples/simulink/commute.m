% Drives the built-in commute three times in Simulink, with FMI Kit.
% Not run: see examples/README.md.
%
% Run it with both FMUs in the current folder, after FMIKit.initialize().

model = 'ecodrive_commute';
new_system(model);
save_system(model);  % FMI Kit unpacks each FMU beside the model's file.

controller = addFmu(model, 'controller', 'EcoDriveController.fmu', ...
    {'tractionForce', 'brakeForce'});
addFmu(model, 'plant', 'EcoDrivePlant.fmu', ...
    {'position', 'speed', 'wheelForce', 'fuelUsed', 'fuelRate', 'batteryPower'});
FMIKit.setStartValue(controller, 'trip.deadline', '350');

% Input ports come in the order of the model description, outputs in the order given above.
for port = 1:3
    add_line(model, sprintf('plant/%d', port), sprintf('controller/%d', port));
end
add_line(model, 'plant/5', 'controller/8');
add_line(model, 'plant/6', 'controller/9');
for port = 1:2
    add_line(model, sprintf('controller/%d', port), sprintf('plant/%d', port));
end

% The controller's other inputs stay open, which it takes for a free road.

add_block('simulink/Sinks/To Workspace', [model '/fuel'], ...
    'VariableName', 'fuel', 'SaveFormat', 'Array');
add_line(model, 'plant/4', 'fuel/1');
set_param(model, 'Solver', 'FixedStepDiscrete', 'FixedStep', '0.1');
Simulink.BlockDiagram.arrangeSystem(model);
save_system(model);

% One simulation is one trip. The controller keeps what it learns in ./ecodrive-memory.
for trip = 1:3
    result = sim(model, 'StopTime', '360');
    fuel = result.get('fuel');
    fprintf('run %d: %.1f g\n', trip, fuel(end));
end

function block = addFmu(model, name, file, outputs)
    block = [model '/' name];
    add_block('FMIKit_blocks/FMU', block);
    FMIKit.loadFMU(block, file);
    FMIKit.setSampleTime(block, '0.1');
    for i = numel(outputs):-1:1
        ports(i).label = outputs{i};
        ports(i).variables = outputs(i);
    end
    FMIKit.setOutputPorts(block, ports);
end
