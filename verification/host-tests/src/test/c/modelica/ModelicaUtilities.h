/* What a Modelica tool gives external code, after section 12.9.6 of the language's specification.
 */
#ifndef MODELICA_UTILITIES_H
#define MODELICA_UTILITIES_H

void ModelicaFormatMessage(const char *format, ...);
void ModelicaFormatError(const char *format, ...);

#endif
