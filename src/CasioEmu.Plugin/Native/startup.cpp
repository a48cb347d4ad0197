// What the .NET runtime's libraries expect of Microsoft's static C runtime. Only a cross-link uses it. The names are
// the ones that Microsoft's compiler and the Windows loader look for.

using Initializer = void (*)();
using Word = unsigned long long;

extern "C" {
void *malloc(Word bytes);
void free(void *block);
int DllMain(void *module, unsigned reason, void *reserved);
__declspec(dllimport) unsigned long GetCurrentProcessId();
__declspec(dllimport) unsigned long GetCurrentThreadId();
__declspec(dllimport) void GetSystemTimeAsFileTime(Word *time);

int _fltused = 1;

// The stack cookie. A loader that finds this well-known value through the load configuration puts a random one there.
constexpr Word UnseededCookie = 0x2B992DDFA232;
Word __security_cookie = UnseededCookie;

struct LoadConfiguration {
  unsigned size;
  unsigned char unused[84];
  Word *cookie;
  Word handlerTable, handlerCount;
};
extern const LoadConfiguration _load_config_used = {sizeof(LoadConfiguration), {}, &__security_cookie, 0, 0};

// For a loader that did not. The top 16 bits stay zero, so that no string can overwrite it unnoticed.
static void seed_cookie()
{
  if (__security_cookie == UnseededCookie) {
    Word seed;
    GetSystemTimeAsFileTime(&seed);
    seed ^= (Word)GetCurrentProcessId() << 32 ^ GetCurrentThreadId() ^ (Word)&seed ^ __builtin_readcyclecounter() << 20;
    __security_cookie = seed * 0x9E3779B97F4A7C15 >> 16 | 1;
  }
}

// The linker sorts sections by the letters after the dollar, so these enclose what the other objects put between.
#define FENCE(name, place) __attribute__((section(place), used)) extern const Initializer name = nullptr;
FENCE(first_global, ".CRT$XCA")
FENCE(last_global, ".CRT$XCZ")
FENCE(first_per_thread, ".CRT$XDA")
FENCE(last_per_thread, ".CRT$XDZ")
FENCE(no_thread_callbacks, ".CRT$XLZ")

// Volatile, or the compiler would take the two fences for unrelated objects with nothing between them.
static void run_between(const volatile Initializer *volatile next, const volatile Initializer *volatile last)
{
  for (; next != last; next++) {
    if (Initializer initialize = *next) {
      initialize();
    }
  }
}

__attribute__((section(".tls"))) char _tls_start = 0;
__attribute__((section(".tls$ZZZ"))) char _tls_end = 0;
unsigned long _tls_index;
__declspec(thread) bool __tls_guard;

struct ThreadStorage {
  const void *start, *end, *index, *callbacks;
  unsigned zeroBytes, flags;
};
extern const ThreadStorage _tls_used = {&_tls_start, &_tls_end, &_tls_index, &no_thread_callbacks, 0, 0};

void __dyn_tls_on_demand_init()
{
  if (!__tls_guard) {
    __tls_guard = true;
    run_between(&first_per_thread, &last_per_thread);
  }
}

void __dyn_tls_init(void *, unsigned, void *) { __dyn_tls_on_demand_init(); }

int _DllMainCRTStartup(void *module, unsigned reason, void *reserved)
{
  constexpr unsigned ProcessAttach = 1;
  if (reason == ProcessAttach) {
    seed_cookie();
    run_between(&first_global, &last_global);
  }

  return DllMain(module, reason, reserved);
}

// The library stays until the process ends, so nothing needs undoing.
int atexit(Initializer) { return 0; }

// An exception that passes a guarded frame goes on to the next. The cookie is checked when a function returns.
int __GSHandlerCheck()
{
  constexpr int ContinueSearch = 1;
  return ContinueSearch;
}

void __report_rangecheckfailure() { __builtin_trap(); }

// These three have calling conventions of their own, and must keep the registers.
__attribute__((naked)) void __security_check_cookie(Word)
{
  asm("cmp __security_cookie(%rip), %rcx; jne 1f; ret; 1: ud2");
}

__attribute__((naked)) static void call_unguarded() { asm("jmp *%rax"); }
extern const Initializer __guard_dispatch_icall_fptr = call_unguarded;

// Touches each page of a new frame of RAX bytes from the top down, since Windows grows a stack a page at a time.
__attribute__((naked)) void __chkstk()
{
  asm("lea 8(%rsp), %r11; mov %r11, %r10; sub %rax, %r10;"
      "1: sub $4096, %r11; cmp %r10, %r11; jbe 2f; testb $0, (%r11); jmp 1b;"
      "2: testb $0, (%r10); ret");
}
}

namespace std {
struct nothrow_t {};
extern const nothrow_t nothrow = {};
}

void *operator new(Word bytes, const std::nothrow_t &) noexcept { return malloc(bytes); }
void *operator new[](Word bytes, const std::nothrow_t &) noexcept { return malloc(bytes); }
void operator delete(void *block, Word) noexcept { free(block); }
void operator delete[](void *block) noexcept { free(block); }
