/* Microsoft's extensions to C, and the common types of <windows.h>, so that its headers can be read. */

#define __cdecl
#define __fastcall
#define __stdcall
#define __thiscall
#define __far
#define __forceinline inline
#define __inline inline
#define __w64
#define __declspec(attributes...)
#define _cdecl
#define _fastcall
#define _inline inline
#define _stdcall
#define APIENTRY
#define CALLBACK
#define FAR
#define NEAR
#define PASCAL
#define WINAPI

#define CONST const
#define VOID void
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long

typedef char CHAR, CCHAR, *PCHAR, *PSTR, *LPSTR, *PSZ;
typedef const char *PCSTR, *LPCSTR;
typedef signed char INT8, *PINT8;
typedef unsigned char UCHAR, BYTE, BOOLEAN, UINT8, *PUCHAR, *PBYTE, *LPBYTE, *PBOOLEAN, *PUINT8;
typedef short SHORT, INT16, *PSHORT, *PINT16;
typedef unsigned short USHORT, WORD, UINT16, ATOM, LANGID, *PUSHORT, *PWORD, *LPWORD, *PUINT16;
typedef int INT, BOOL, INT32, LONG32, HFILE, *PINT, *LPINT, *PBOOL, *LPBOOL, *PINT32, *PLONG32;
typedef unsigned int UINT, UINT32, ULONG32, DWORD32, *PUINT, *PUINT32, *PULONG32, *PDWORD32;
typedef long LONG, HRESULT, *PLONG, *LPLONG;
typedef unsigned long ULONG, DWORD, LCID, COLORREF, *PULONG, *PDWORD, *LPDWORD;
typedef long long LONGLONG, INT64, LONG64, *PLONGLONG, *PINT64, *PLONG64;
typedef unsigned long long ULONGLONG, DWORDLONG, UINT64, ULONG64, DWORD64, *PULONGLONG, *PDWORDLONG, *PUINT64, *PULONG64, *PDWORD64;
typedef float FLOAT, *PFLOAT;
typedef void *PVOID, *LPVOID, *HANDLE, **PHANDLE, **LPHANDLE;
typedef const void *LPCVOID;

/* As wide as a pointer, or half that, which only the C compiler knows. */
%apply NACRE_INTEGER { INT_PTR, UINT_PTR, LONG_PTR, ULONG_PTR, DWORD_PTR, HALF_PTR, UHALF_PTR, SIZE_T, SSIZE_T };
