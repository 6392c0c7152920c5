// In a sandboxed frame or on a disk the page has no origin, and can load no module or worker. The single file can run.
if (window.origin === 'null' || location.protocol === 'file:') location.replace(`standalone.html${location.hash}`);
