import { Connected } from '../state/connected'
import { Shell } from './shell'

const App = () => (
    <Connected>
        <Shell />
    </Connected>
)

// The platform takes an entry point's default export.
export default App
