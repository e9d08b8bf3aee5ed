import { Component, Suspense, type ReactNode } from 'react'
import { i18n } from '../language/i18n'
import { ErrorNotice } from './error-notice'
import { Loading } from './loading'

interface Props {
    children: ReactNode
}

interface State {
    error: unknown
    /** What failed to draw. Anything new gets a fresh try. */
    children: ReactNode
}

/** Keeps a fault in drawing, or in loading code on demand, from taking down what is around it. */
export class Contained extends Component<Props, State> {
    state: State = { error: undefined, children: this.props.children }

    static getDerivedStateFromError(error: unknown): Partial<State> {
        return { error }
    }

    static getDerivedStateFromProps(
        { children }: Props,
        state: State
    ): State | null {
        return children === state.children
            ? null
            : { error: undefined, children }
    }

    render(): ReactNode {
        const { error } = this.state
        if (error === undefined) {
            return (
                <Suspense fallback={<Loading />}>
                    {this.props.children}
                </Suspense>
            )
        }
        return (
            <ErrorNotice
                title={i18n.t('This part could not be shown')}
                error={error}
            />
        )
    }
}
