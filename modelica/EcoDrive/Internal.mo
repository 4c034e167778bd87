within EcoDrive;
package Internal "The controller's binary, behind external functions"
  extends Modelica.Icons.InternalPackage;

  class Instance "One trip of the controller"
    extends ExternalObject;

    function constructor
      input String linuxLibrary;
      input String windowsLibrary;
      input String guid;
      input Integer numberVariables[:] "The type and the value reference of each, in turn";
      input Real numbers[:];
      input Integer textReferences[:];
      input String texts[:];
      output Instance instance;
    external "C" instance = ecodrive_open(linuxLibrary, windowsLibrary, guid,
        numberVariables, numbers, size(numbers, 1), textReferences, texts, size(texts, 1))
      annotation (Include="#include \"ecodrive_controller.c\"");
    end constructor;

    function destructor
      input Instance instance;
    external "C" ecodrive_close(instance)
      annotation (Include="#include \"ecodrive_controller.c\"");
    end destructor;
  end Instance;

  function takeSample "Steps the controller, or repeats its answer for a repeated number"
    input Instance instance;
    input Integer number "From 0";
    input Real sampleTime(unit="s");
    input Integer inputVariables[:] "The type and the value reference of each, in turn";
    input Real inputs[:];
    input Integer outputVariables[:];
    input Integer outputCount;
    output Real outputs[outputCount];
  external "C" ecodrive_sample(instance, number, sampleTime,
      inputVariables, inputs, size(inputs, 1), outputVariables, outputs, size(outputs, 1))
    annotation (Include="#include \"ecodrive_controller.c\"");
  end takeSample;
end Internal;
