// The addresses that the builder's templates start with, which a snippet still has if nobody changed them.
import { SAMPLE_DESTINATIONS } from '../../../../src/builder/form/design/templates.ts';

export default [...new Set(SAMPLE_DESTINATIONS)];
