/*
 * What JavaCPP binds for NativeKernels: the C core with Java's types, and an offset beside each
 * output array. An engine's output is words or doubles by the type of that array.
 */
#ifndef FD_BRIDGE_H
#define FD_BRIDGE_H

#include <jni.h>

#include "fairdraw.h"

/*
 * The glue's start-up hooks serve JavaCPP's runtime, which is not used. Other linkers drop them;
 * that of Windows exports them regardless, so they get names that the JVM does not call.
 */
#ifdef _WIN32
#define JNI_OnLoad unused_on_load
#define JNI_OnUnload unused_on_unload
extern "C" JNIEXPORT jint JNICALL JNI_OnLoad_jnijavacpp(JavaVM *, void *) { return JNI_ERR; }
extern "C" JNIEXPORT void JNICALL JNI_OnUnload_jnijavacpp(JavaVM *, void *) {}
#endif

namespace bridge {

inline const fd_kernels &on(int isa) { return *fd_kernels_for(static_cast<fd_isa>(isa)); }

inline uint64_t *u(jlong *array) { return reinterpret_cast<uint64_t *>(array); }
inline uint32_t *u(int *array) { return reinterpret_cast<uint32_t *>(array); }

inline fd_output kind(const jlong * /*out*/) { return FD_WORDS; }
inline fd_output kind(const double * /*out*/) { return FD_DOUBLES; }

inline void init() { fd_init(); }

inline bool supports(int isa) { return fd_kernels_for(static_cast<fd_isa>(isa)) != nullptr; }

inline int mrgPlanLength(int order) { return static_cast<int>(fd_mrg_plan_length(order)); }

inline void mrgPlan(jlong modulus, jlong *multipliers, int order, jlong *plan) {
  fd_mrg_plan(modulus, u(multipliers), order, u(plan));
}

template <typename T>
void xoshiroPlusPlus(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).xoshiro_plus_plus(u(state), kind(out), out + offset, n);
}

template <typename T>
void xoshiroStarStar(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).xoshiro_star_star(u(state), kind(out), out + offset, n);
}

template <typename T>
void splitmix(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).splitmix(u(state), kind(out), out + offset, n);
}

template <typename T>
void pcg64(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).pcg64(u(state), kind(out), out + offset, n);
}

template <typename T>
void pcg64Dxsm(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).pcg64_dxsm(u(state), kind(out), out + offset, n);
}

template <typename T>
void philox4x32(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).philox4x32(u(state), kind(out), out + offset, n);
}

template <typename T>
void philox4x64(int isa, jlong *state, T *out, int offset, int n) {
  on(isa).philox4x64(u(state), kind(out), out + offset, n);
}

template <typename T>
void twister32(int isa, int *state, int position, T *out, int offset, int n) {
  on(isa).twister32(u(state), position, kind(out), out + offset, n);
}

template <typename T>
void twister64(int isa, jlong *state, int position, T *out, int offset, int n) {
  on(isa).twister64(u(state), position, kind(out), out + offset, n);
}

template <typename T>
void mrg(int isa, jlong *plan, jlong *state, double scale, T *out, int offset, int n) {
  on(isa).mrg(u(plan), u(state), scale, kind(out), out + offset, n);
}

template <typename T>
void yarn(int isa, jlong *plan, int *powers, jlong *state, double scale, T *out, int offset,
          int n) {
  on(isa).yarn(u(plan), u(powers), u(state), scale, kind(out), out + offset, n);
}

template <typename T>
void combinedMrg(int isa, jlong *firstPlan, jlong *secondPlan, jlong *first, jlong *second,
                 double scale, T *out, int offset, int n) {
  on(isa).combined_mrg(u(firstPlan), u(secondPlan), u(first), u(second), scale, kind(out),
                       out + offset, n);
}

inline void uniform(int isa, jlong *words, double low, double width, double top, double *out,
                    int offset, int n) {
  on(isa).uniform(u(words), low, width, top, out + offset, n);
}

inline void floats(int isa, jlong *words, float *out, int offset, int n) {
  on(isa).floats(u(words), out + offset, n);
}

inline void bounded(int isa, jlong *words, jlong origin, jlong range, jlong *out, int offset,
                    int n) {
  on(isa).bounded64(u(words), origin, range, u(out) + offset, n);
}

inline void bounded(int isa, jlong *words, jlong origin, jlong range, int *out, int offset, int n) {
  on(isa).bounded32(u(words), origin, range, u(out) + offset, n);
}

inline void alias(int isa, jlong *words, jlong *cells, int bits, jlong origin, jlong *out,
                  int offset, int n) {
  on(isa).alias(u(words), u(cells), bits, origin, u(out) + offset, n);
}

inline void normal(int isa, jlong *words, double mean, double deviation, double *out, int offset,
                   int n) {
  on(isa).normal(u(words), mean, deviation, out + offset, n);
}

inline void normalInversion(int isa, jlong *words, double mean, double deviation, double *out,
                            int offset, int n) {
  on(isa).normal_inversion(u(words), mean, deviation, out + offset, n);
}

inline void truncatedNormal(int isa, jlong *words, double mean, double deviation, double low,
                            double high, double *out, int offset, int n) {
  on(isa).truncated_normal(u(words), mean, deviation, low, high, out + offset, n);
}

inline void lognormal(int isa, jlong *words, double location, double scale, double *out, int offset,
                      int n) {
  on(isa).lognormal(u(words), location, scale, out + offset, n);
}

inline void exponential(int isa, jlong *words, double mean, double *out, int offset, int n) {
  on(isa).exponential(u(words), mean, out + offset, n);
}

inline void weibull(int isa, jlong *words, double shape, double scale, double *out, int offset,
                    int n) {
  on(isa).weibull(u(words), shape, scale, out + offset, n);
}

inline void gamma(int isa, jlong *words, double shape, double scale, double *out, int offset,
                  int n) {
  on(isa).gamma(u(words), shape, scale, out + offset, n);
}

inline void beta(int isa, jlong *words, double a, double b, double *out, int offset, int n) {
  on(isa).beta(u(words), a, b, out + offset, n);
}

inline void student(int isa, jlong *words, double freedom, double *out, int offset, int n) {
  on(isa).student(u(words), freedom, out + offset, n);
}

inline void fisher(int isa, jlong *words, double numerator, double denominator, double *out,
                   int offset, int n) {
  on(isa).fisher(u(words), numerator, denominator, out + offset, n);
}

template <typename T>
void mrg63(int isa, jlong *multipliers, jlong *state, T *out, int offset, int n) {
  on(isa).mrg63(u(multipliers), u(state), kind(out), out + offset, n);
}

inline void brentBoxMuller(int isa, double *c, double mean, double deviation, double *values,
                           int offset, int triples) {
  on(isa).brent_box_muller(c, mean, deviation, values + offset, triples);
}

inline int brentPolar(int isa, double *c, double mean, double deviation, double *values, int offset,
                      int pairs) {
  return static_cast<int>(on(isa).brent_polar(c, mean, deviation, values + offset, pairs));
}

inline int shufflePlaces(int isa, jlong *words, int offset, int size, int n) {
  return static_cast<int>(on(isa).shuffle_places(u(words) + offset, size, n));
}

inline void inversion(int isa, jlong *words, int bits, double *cells, int pieceCount, jlong *starts,
                      double *pieces, double *out, int offset, int n) {
  fd_inversion table = {bits, cells, static_cast<size_t>(pieceCount), u(starts), pieces};
  on(isa).inversion(u(words), &table, out + offset, n);
}

}  // namespace bridge

#endif
