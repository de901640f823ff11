import { setFlagsFromString } from 'node:v8';

// Left alone, V8 trades memory for a speed that a contact form never needs: under a flood the process grows to
// over 120 MB. These keep the heap small and the compilers unloaded, however the service was started.
// bench/contact.mjs measures their effect.
setFlagsFromString('--optimize-for-size --semi-space-growth-factor=1 --no-opt --no-maglev --no-sparkplug');
