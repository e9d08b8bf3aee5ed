export type Reply = { file: Blob } | { error: string }

/** For a worker: takes a file's pieces one at a time, and writes them when it gets null. */
export const serveWriting = <Piece>(
    write: (pieces: Piece[]) => Promise<Blob>
): void => {
    const pieces: Piece[] = []
    const reply = (message: Reply) => self.postMessage(message)
    self.onmessage = async ({ data }: MessageEvent<Piece | null>) => {
        if (data) {
            pieces.push(data)
            return
        }
        try {
            reply({ file: await write(pieces) })
        } catch (error) {
            reply({ error: String(error) })
        }
    }
}
