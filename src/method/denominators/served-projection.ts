// A parent's own projection stands for the units below that have none. Where a decision gives such
// units another source, keeping it would count their people twice.
import type { SourceInputs } from '../analysis'
import { parentAt, unitAt } from '../indexing'
import { firstContacts } from '../sums/lacking'

/**
 * Blanks in `held`, what each unit holds itself, all that the projection does not serve. Returns a
 * yearly array with 1 where a sum holds a figure that stands both for served units and for others.
 */
export const keepServed = (
    inputs: SourceInputs,
    serves: Uint8Array,
    { held, sizes }: { held: Float64Array; sizes: Float64Array }
): Uint8Array => {
    // Roughly the births of the units below that have no projection.
    const served = new Float64Array(held.length)
    const excepted = new Float64Array(held.length)
    const undivided = new Uint8Array(held.length)
    for (let at = held.length - 1; at >= 0; at--) {
        const unit = unitAt(inputs, at)
        if (inputs.children[unit].length === 0 && !(sizes[at] > 0)) {
            const births = serves[unit] ? served : excepted
            births[at] = firstContacts(inputs, at)
        } else if (held[at] >= (served[at] + excepted[at]) / 2) {
            if (serves[unit] && excepted[at] > 0) {
                undivided[at] |= Number(served[at] > 0)
                held[at] = NaN
            }
            served[at] = excepted[at] = 0
        }
        held[at] = serves[unit] ? held[at] : NaN
        const above = parentAt(inputs, at)
        if (above !== null) {
            served[above] += served[at]
            excepted[above] += excepted[at]
            undivided[above] |= undivided[at]
        }
    }
    return undivided
}
