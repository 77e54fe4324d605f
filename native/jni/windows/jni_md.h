/* JNI's types on 64-bit Windows, for a cross build from a JDK of another system. */
#ifndef FD_JNI_MD_H
#define FD_JNI_MD_H

#define JNIEXPORT __declspec(dllexport)
#define JNIIMPORT __declspec(dllimport)
#define JNICALL

typedef int jint;
typedef long long jlong;
typedef signed char jbyte;

#endif
