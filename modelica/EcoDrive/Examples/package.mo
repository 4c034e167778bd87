within EcoDrive;
package Examples "The controller in a car from standard parts"
  extends Modelica.Icons.ExamplesPackage;
end Examples;
