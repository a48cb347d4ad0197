/*
 * The names that hosts look up. The C# is compiled for x86-64-v3, and its runtime aborts the process on a processor that has
 * less. So these ask the processor first, and offer no plug-in if it falls short.
 *
 * It includes no header, so that Microsoft's compiler needs no environment, and a cross-compiler no Windows SDK.
 */

void *casioemu_lv2_descriptor(unsigned index);
void *casioemu_vst3_factory(void);

enum { EAX, EBX, ECX, EDX };

#if defined(__GNUC__) || defined(__clang__)
static void read_cpuid(unsigned registers[4], unsigned leaf)
{
  __asm__("cpuid" : "=a"(registers[EAX]), "=b"(registers[EBX]), "=c"(registers[ECX]), "=d"(registers[EDX]) : "a"(leaf), "c"(0));
}

static unsigned read_saved_registers(void)
{
  unsigned low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
}
#else
void __cpuidex(int registers[4], int leaf, int subleaf);
unsigned __int64 _xgetbv(unsigned int index);
#pragma intrinsic(__cpuidex, _xgetbv)

static void read_cpuid(unsigned registers[4], unsigned leaf) { __cpuidex((int *)registers, (int)leaf, 0); }
static unsigned read_saved_registers(void) { return (unsigned)_xgetbv(0); }
#endif

static int has(unsigned leaf, int which, unsigned bits)
{
  unsigned registers[4];
  read_cpuid(registers, leaf & 0x80000000u);
  if (registers[EAX] < leaf) {
    return 0;
  }

  read_cpuid(registers, leaf);
  return (registers[which] & bits) == bits;
}

static int processor_will_do(void)
{
  enum {
    SSE3 = 1 << 0, SSSE3 = 1 << 9, FMA = 1 << 12, SSE41 = 1 << 19, SSE42 = 1 << 20, MOVBE = 1 << 22, POPCNT = 1 << 23,
    OSXSAVE = 1 << 27, AVX = 1 << 28, F16C = 1 << 29,
    BMI1 = 1 << 3, AVX2 = 1 << 5, BMI2 = 1 << 8,
    LZCNT = 1 << 5,
    XMM_AND_YMM = 6
  };

  /* The system, too, must know the wide registers, or it would lose them between threads. */
  return has(1, ECX, SSE3 | SSSE3 | FMA | SSE41 | SSE42 | MOVBE | POPCNT | OSXSAVE | AVX | F16C)
    && has(7, EBX, BMI1 | AVX2 | BMI2)
    && has(0x80000001u, ECX, LZCNT)
    && (read_saved_registers() & XMM_AND_YMM) == XMM_AND_YMM;
}

void *lv2_descriptor(unsigned index) { return processor_will_do() ? casioemu_lv2_descriptor(index) : 0; }

void *GetPluginFactory(void) { return processor_will_do() ? casioemu_vst3_factory() : 0; }

#ifdef _WIN32
_Bool InitDll(void) { return processor_will_do(); }
_Bool ExitDll(void) { return 1; }
#else
_Bool ModuleEntry(void *library) { (void)library; return processor_will_do(); }
_Bool ModuleExit(void) { return 1; }
#endif
