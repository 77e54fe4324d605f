# Sorts the functions of the JNI glue by name: cmake -DGLUE=FILE -P SortGlue.cmake
# JavaCPP writes them in the order of reflection, which varies from one build to the next.

file(READ ${GLUE} text)
string(REGEX MATCHALL "JNICALL Java_[A-Za-z0-9_]+" names "${text}")
list(SORT names)
set(sorted "")
foreach(name IN LISTS names)
  string(REGEX MATCH "JNIEXPORT [a-z]+ ${name}\\([^\n]*\n([^}][^\n]*\n)*}\n" function "${text}")
  if(function STREQUAL "")
    message(FATAL_ERROR "cannot find the end of ${name} in ${GLUE}")
  endif()
  string(REPLACE "${function}" "" text "${text}")
  string(APPEND sorted "${function}")
endforeach()
file(WRITE ${GLUE} "${text}\nextern \"C\" {\n${sorted}}\n")
