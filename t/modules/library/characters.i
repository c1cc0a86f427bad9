// flags: -c++
// cflags: -std=c++17
// with: ../../support/gauges.i
%module(directors="1") characters
%include <std_string.i>
%include <std_string_view.i>
%include <std_wstring.i>

%feature("utf8") encoded_size;
%feature("utf8") Note;

%inline %{
size_t encoded_size(const std::string &text) { return text.size(); }
size_t raw_size(std::string text) { return text.size(); }
std::string raw_smile() { return "\xE2\x98\xBA"; }
std::string *shared_string() { static std::string text = "shared"; return &text; }
struct Note {
  std::string text;
  char code[8];
  std::string_view view;
  std::string quoted(const char *mark) const { return mark + text + mark; }
};
%}

%feature("utf8");
%feature("utf8", "0") still_raw;
%catches(std::string) complain;
#define SMILE "\xE2\x98\xBA"
%constant std::string FROWN = "\xE2\x98\xB9";

%inline %{
std::string motto;
std::string_view motto_view;
std::string_view same_view(std::string_view text) { return text; }
std::string_view no_view() { return {}; }
void append(std::string &INOUT) { INOUT += "\xC3\xA9"; }
const char *malformed() { return "\xFF"; }
const char *still_raw() { return "\xC3\xA9"; }
void complain() { throw std::string("\xC3\xA9"); }
%}
%feature("utf8", "");

#define WIDE_SMILE L"\x263A"
%feature("director") Source;

%inline %{
wchar_t next_character(wchar_t character) { return character + 1; }
const wchar_t *same_wide(const wchar_t *text) { return text; }
std::wstring doubled(const std::wstring &text) { return text + text; }
size_t utf16_units(std::u16string_view text) { return text.size(); }
std::u16string same_utf16(std::u16string text) { return text; }
std::u32string beyond_unicode() { return std::u32string(1, (char32_t)0x110000); }
const char *kind(int) { return "number"; }
const char *kind(const std::wstring &) { return "wide"; }
struct Source {
  virtual ~Source() {}
  virtual std::string_view narrow() = 0;
  virtual const wchar_t *wide() = 0;
  virtual const std::wstring_view &viewed() = 0;
  std::wstring all() { return std::wstring(1, narrow().back()) + wide() + std::wstring(viewed()); }
};
std::wstring wide_motto;
wchar_t initials[3];
struct Wide {
  std::wstring text;
  wchar_t fixed[4] = {};
  wchar_t *owned = nullptr;
  const wchar_t *kept = L"literal";
  char16_t unit = 0;
};
%}
