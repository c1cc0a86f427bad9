/* A std::function takes a code reference even without this file. With a %template, Perl can also call one that C++ made. */

%{
#include <functional>
%}

namespace std {
template <class Result, class... Parameters> class function<Result(Parameters...)> {
 public:
  function();
  function(const std::function<Result(Parameters...)> &other);
  %rename(call) operator();
  Result operator()(Parameters...) const;
};
}
