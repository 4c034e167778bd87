<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the variables that the model declares in Java. -->
<fmiModelDescription
  fmiVersion="2.0"
  modelName="${name}"
  guid="${guid}"
  description="${description}"
  version="${version}"
  license="MIT"
  generationTool="ecodrive ${version}"
  variableNamingConvention="${naming}">
  <CoSimulation
    modelIdentifier="${name}"
    needsExecutionTool="false"
    canHandleVariableCommunicationStepSize="true"
    canInterpolateInputs="false"
    maxOutputDerivativeOrder="0"
    canRunAsynchronuously="false"
    canBeInstantiatedOnlyOncePerProcess="false"
    canNotUseMemoryManagementFunctions="true"
    canGetAndSetFMUstate="true"
    canSerializeFMUstate="true"
    providesDirectionalDerivative="false">
    <SourceFiles>
      <File name="all.c"/>
    </SourceFiles>
  </CoSimulation>
  <UnitDefinitions>
${units}
  </UnitDefinitions>
  <LogCategories>
${categories}
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="${stopTime}" stepSize="${stepSize}"/>
  <ModelVariables>
${variables}
  </ModelVariables>
  <ModelStructure>
    <Outputs>
${outputs}
    </Outputs>
    <InitialUnknowns>
${initialUnknowns}
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
