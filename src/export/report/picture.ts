import type { ReactElement } from 'react'
import { chartToSvg, svgSize, svgToPng } from '../../charts/chart-export'

export interface Picture {
    png: Uint8Array
    /** The size to show it at, in the chart's units. The PNG is finer. */
    width: number
    height: number
}

// About 240 dots to the inch on paper.
const PRINT_SCALE = 2.5

/** Shrunk where needed, to fit the room given. */
export const pictureOf = async (
    chart: ReactElement,
    room: { width: number; height: number }
): Promise<Picture> => {
    const svg = chartToSvg(chart)
    const { width, height } = svgSize(svg)
    const scale = Math.min(1, room.width / width, room.height / height)
    const png = await svgToPng(svg, PRINT_SCALE)
    return {
        png: new Uint8Array(await png.arrayBuffer()),
        width: scale * width,
        height: scale * height,
    }
}
