-- Drives the built-in commute three times with OMSimulator 2.
-- With both FMUs in the current folder:  OMSimulator commute.lua

local function connect(from, to, signals)
  for _, signal in ipairs(signals) do
    oms_addConnection(from .. "." .. signal, to .. "." .. signal)
  end
end

local controller = "commute.loop.controller"
local plant = "commute.loop.plant"

-- One run is one trip. The controller keeps what it learns in ./ecodrive-memory.
for trip = 1, 3 do
  oms_newModel("commute")
  oms_addSystem("commute.loop", oms_system_wc)
  oms_addSubModel(controller, "EcoDriveController.fmu")
  oms_addSubModel(plant, "EcoDrivePlant.fmu")
  connect(plant, controller, { "position", "speed", "wheelForce", "fuelRate", "batteryPower" })
  connect(plant, controller, { "gear", "engineSpeed" })
  connect(controller, plant, { "tractionForce", "brakeForce", "gearRequest", "coastRequest" })

  oms_setResultFile("commute", "trip-" .. trip .. ".mat")
  oms_setStopTime("commute", 360)
  oms_setFixedStepSize("commute.loop", 0.1)

  oms_instantiate("commute")
  oms_initialize("commute")
  oms_simulate("commute")
  local fuel = oms_getReal(plant .. ".fuelUsed")
  print(string.format("run %d: %.1f g", trip, fuel))
  oms_terminate("commute")
  oms_delete("commute")
end
