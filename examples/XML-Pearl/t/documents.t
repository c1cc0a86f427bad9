use strict;
use warnings;
use Test::More;
use XML::Pearl;

sub parse {
    my $document = XML::Pearl::Document->new;
    $document->Parse(shift) == 0 or die $document->ErrorStr, "\n";
    return $document;
}

my $shell = parse("<shell age='7'><pearl>\x{263A}</pearl><grit/></shell>")->RootElement;
is $shell->IntAttribute('age'), 7, 'a node outlives the last reference to its document';
is $shell->FirstChildElement('pearl')->GetText, "\x{263A}", 'text is characters';
like eval { parse('<open>') } // $@, qr/XML_ERROR/, 'an error';

{
    package Names;
    use parent -norequire, 'XML::Pearl::Visitor';

    sub VisitEnter {
        my ($self, $node) = @_;
        push @{ $self->{names} }, $node->Name if $node->isa('XML::Pearl::Element');
        return 1;
    }
}
my $visitor = Names->new;
$shell->Accept($visitor);
is_deeply $visitor->{names}, [qw(shell pearl grit)], 'a visitor written in Perl';

done_testing;
