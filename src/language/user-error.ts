/** A failure whose message is translated, names the cause and says what to do. */
export class UserError extends Error {
    override name = 'UserError'
}
