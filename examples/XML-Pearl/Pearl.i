%module(directors="1") "XML::Pearl"
%{
#include <tinyxml2.h>
%}

// XMLDocument becomes XML::Pearl::Document, and its strings are characters.
%rename("%(strip:[XML])s", %$isclass) "";
%feature("utf8");

// A Perl subclass of XML::Pearl::Visitor can walk a document.
%feature("director") tinyxml2::XMLVisitor;

// The document owns its nodes, so a node keeps it alive.
%keepalive(result, self) RootElement;
%keepalive(result, self) FirstChildElement;
%keepalive(result, self) NextSiblingElement;
%keepalive(result, self) NewElement;

%ignore *::operator=;
%ignore tinyxml2::XMLUtil;
%ignore tinyxml2::StrPair;
%include <tinyxml2.h>
