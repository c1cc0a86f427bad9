/* Conditions for %rename and %namewarn, as in %rename("%(lowercase)s", %$isfunction) ""; */

/* Negates the first condition of the predicate that follows it. */
%define %$not "not" %enddef

%define %$isenum "match"="enum" %enddef
%define %$isenumitem "match"="enumitem" %enddef
%define %$isaccess "match"="access" %enddef
%define %$isclass "match"="class" %enddef
%define %$isextend "match"="extend" %enddef
%define %$isconstructor "match"="constructor" %enddef
%define %$isdestructor "match"="destructor" %enddef
%define %$isnamespace "match"="namespace" %enddef
%define %$istemplate "match"="template" %enddef
%define %$isconstant "match"="constant" %enddef
%define %$isusing "match"="using" %enddef

%define %$isunion "match$kind"="union" %enddef
%define %$isfunction "match$kind"="function" %enddef
%define %$isvariable "match$kind"="variable" %enddef
%define %$isimmutable "match$feature:immutable"="1" %enddef
%define %$hasconsttype "match$hasconsttype"="1" %enddef
%define %$hasvalue "match$hasvalue"="1" %enddef

%define %$isstatic "match$storage"="static" %enddef
%define %$isfriend "match$storage"="friend" %enddef
%define %$istypedef "match$storage"="typedef" %enddef
%define %$isvirtual "match$storage"="virtual" %enddef
%define %$isexplicit "match$storage"="explicit" %enddef
%define %$isextern "match$storage"="extern" %enddef

%define %$ismember "match$ismember"="1" %enddef
%define %$isglobal "notmatch$ismember"="1" %enddef
%define %$isextendmember "match$isextendmember"="1" %enddef
%define %$innamespace "match$parentNode$nodeType"="namespace" %enddef

%define %$ispublic "match$access"="public" %enddef
%define %$isprotected "match$access"="protected" %enddef
%define %$isprivate "match$access"="private" %enddef

/* The start of a condition on the enclosing class: %$classname="Shape" */
%define %$classname %$ismember, "match$parentNode$name" %enddef
%define %$isnested "match$nested"="1" %enddef
