<?php
namespace Fieldkeeper\Inbox\Api;

/** Its code is the reply's status, and its message is for the owner. */
final class BadRequest extends \Exception {
}
