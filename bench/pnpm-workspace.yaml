# Its own workspace, so that the peers stay out of the set-up of the demo and the tests.
packages: []
