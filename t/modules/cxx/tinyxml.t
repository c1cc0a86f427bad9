use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use tinyxml;

my $document = tinyxml::XMLDocument->new;
is $document->Parse('<shelf><book year="1851">Whale</book><book>42</book></shelf>'), $tinyxml::XML_SUCCESS, 'a default argument';
my $book = $document->RootElement->FirstChildElement('book');
isa_ok $book, 'tinyxml::XMLNode';
is $book->GetText . $book->IntAttribute('year'), 'Whale1851', 'text and attributes';
is_deeply [$book->NextSiblingElement->QueryIntText], [$tinyxml::XML_SUCCESS, 42], 'an output parameter';
is $book->FirstChildElement, undef, 'a null pointer';

my $added = $document->NewElement('map');
$added->SetAttribute(@{$_}) for [name => 'north'], [scale => 2.5];
$document->RootElement->InsertFirstChild($added);
my $printer = tinyxml::XMLPrinter->new(undef, 1);
$added->Accept($printer);
is $printer->CStr, '<map name="north" scale="2.5"/>', 'overloads, and a subclass passed as its base';

ok(!tinyxmlc->can('new_XMLElement'), 'a private constructor');
dies_like sub { $added->Accept($document) }, qr/^TypeError/, 'an unrelated class';
$document->Parse('<open>');
ok $document->Error, 'a parse error';

done_testing;
