# Its own workspace, so that the editor and the browser driver stay out of `npm run verify`.
packages: []
