<?php
namespace Fieldkeeper\Judge;

/** What was given as a form's design is none, or is one that this version of the plugin cannot read. */
final class InvalidDesign extends \RuntimeException {
}
