% Drives the built-in commute three times in Simulink, with its own FMU block.
% This script has never been run: see examples/README.md.
%
% Run it with both FMUs in the current folder. The block takes a bare file name on the MATLAB path.

model = 'ecodrive_commute';
addpath(pwd);
load_system('simulink_extras');
new_system(model);

% The block has one port for each input and output, in the order of the model description.
plantOutputs = portNames('EcoDrivePlant.fmu', 'output');
plantInputs = portNames('EcoDrivePlant.fmu', 'input');
controllerOutputs = portNames('EcoDriveController.fmu', 'output');
controllerInputs = portNames('EcoDriveController.fmu', 'input');
addFmu(model, 'controller', 'EcoDriveController.fmu');
addFmu(model, 'plant', 'EcoDrivePlant.fmu');

% The controller's other inputs stay open, which it takes for a free road.
connectEqualNames(model, 'plant', plantOutputs, 'controller', controllerInputs);
connectEqualNames(model, 'controller', controllerOutputs, 'plant', plantInputs);

add_block('simulink/Sinks/To Workspace', [model '/fuel'], ...
    'VariableName', 'fuel', 'SaveFormat', 'Array');
add_line(model, sprintf('plant/%d', find(strcmp(plantOutputs, 'fuelUsed'))), 'fuel/1');
set_param(model, 'SolverType', 'Fixed-step', 'Solver', 'FixedStepDiscrete', 'FixedStep', '0.1');
Simulink.BlockDiagram.arrangeSystem(model);
save_system(model);

% One simulation is one trip. The controller keeps what it learns in ./ecodrive-memory.
% Parameters such as trip.deadline are in the block's dialog.
for trip = 1:3
    result = sim(model, 'StopTime', '360');
    fuel = result.get('fuel');
    fprintf('run %d: %.1f g\n', trip, fuel(end));
end

function addFmu(model, name, file)
    block = [model '/' name];
    add_block('simulink_extras/FMU Import/FMU', block, 'FMUName', file);
    set_param(block, 'FMUInputMapping', 'Flat', 'FMUOutputMapping', 'Flat', 'FMUSampleTime', '0.1');
end

function names = portNames(file, causality)
    folder = tempname;
    unzip(file, folder);
    description = fileread(fullfile(folder, 'modelDescription.xml'));
    rmdir(folder, 's');
    pattern = ['<ScalarVariable name="([^"]+)"[^>]*causality="' causality '"'];
    names = cellfun(@(token) token{1}, regexp(description, pattern, 'tokens'), ...
        'UniformOutput', false);
end

function connectEqualNames(model, from, outputs, to, inputs)
    [~, sources, targets] = intersect(outputs, inputs);
    for i = 1:numel(sources)
        add_line(model, sprintf('%s/%d', from, sources(i)), sprintf('%s/%d', to, targets(i)));
    end
end
