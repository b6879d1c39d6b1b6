// Registers every rule and datatype at once, where there is no page to keep small. Only zxcvbn still loads on demand.
import './rules/common.ts';
import './families.ts';
import './datatypes/amounts/index.ts';
import './datatypes/codes/index.ts';
import './datatypes/phone/index.ts';
import './datatypes/phone/world.ts';
import './rules/dates/index.ts';
import './rules/files/index.ts';
import './rules/native/index.ts';
import './rules/remote/index.ts';
import './rules/schema/index.ts';
import './rules/text/index.ts';
