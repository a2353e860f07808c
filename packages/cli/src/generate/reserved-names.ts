/** What generated code, or the code that a compiler makes of it, refers to. No class may hide one. */
export const NAMES_IN_USE: readonly string[] = `
  Array Boolean Date Function MapField Model Number Object Record Ref Reflect String Symbol TypeError
  WeakMap WeakSet`
  .trim()
  .split(/\s+/);

/**
 * The global values of the language, Node and browsers, and their global types of one word. A class of
 * such a name compiles, but a forgotten import of it goes unnoticed. Names with an acronym are left
 * out, since none is ever generated.
 */
export const GLOBAL_NAMES: readonly string[] = `
  AbortController AbortSignal AbstractRange AggregateError Algorithm AnalyserNode Animatable
  Animation AnimationEffect AnimationEvent AnimationPlaybackEvent AnimationTimeline Array
  ArrayBuffer AsyncDisposableStack Atomics Attr Audio AudioBuffer AudioBufferSourceNode
  AudioContext AudioData AudioDecoder AudioDestinationNode AudioEncoder AudioListener AudioNode
  AudioParam AudioParamMap AudioProcessingEvent AudioScheduledSourceNode AudioWorklet
  AudioWorkletNode AuthenticatorAssertionResponse AuthenticatorAttestationResponse
  AuthenticatorResponse Awaited BarProp BaseAudioContext BeforeUnloadEvent BigInt BigInt64Array
  BigUint64Array BiquadFilterNode Blob BlobEvent Body Boolean BroadcastChannel Buffer
  ByteLengthQueuingStrategy Cache CacheStorage CanvasCaptureMediaStreamTrack CanvasGradient
  CanvasPattern CanvasRenderingContext2D Capitalize CaretPosition ChannelMergerNode
  ChannelSplitterNode CharacterData Clipboard ClipboardEvent ClipboardItem CloseEvent CommandEvent
  Comment CompositionEvent CompressionStream Console ConstantSourceNode
  ContentVisibilityAutoStateChangeEvent ConvolverNode CookieChangeEvent CookieStore
  CookieStoreManager CountQueuingStrategy Credential CredentialsContainer Crypto CryptoKey
  CustomElementRegistry CustomEvent CustomStateSet DataTransfer DataTransferItem
  DataTransferItemList DataView Date DecompressionStream DelayNode DeviceMotionEvent
  DeviceOrientationEvent DigitalCredential Disposable DisposableStack Document DocumentFragment
  DocumentTimeline DocumentType DragEvent DynamicsCompressorNode Element ElementInternals
  EncodedAudioChunk EncodedVideoChunk Error ErrorEvent EvalError Event EventCounts EventSource
  EventTarget Exclude External Extract File FileList FileReader FileSystem
  FileSystemDirectoryEntry FileSystemDirectoryHandle FileSystemDirectoryReader FileSystemEntry
  FileSystemFileEntry FileSystemFileHandle FileSystemHandle FileSystemWritableFileStream
  FinalizationRegistry Float16Array Float32Array Float64Array FocusEvent FontFace FontFaceSet
  FontFaceSetLoadEvent FormData FormDataEvent FragmentDirective Function GainNode Gamepad
  GamepadButton GamepadEvent GamepadHapticActuator Generator Geolocation GeolocationCoordinates
  GeolocationPosition GeolocationPositionError HashChangeEvent Headers Highlight HighlightRegistry
  History IdleDeadline Image ImageBitmap ImageBitmapRenderingContext ImageCapture ImageData
  ImageDecoder ImageTrack ImageTrackList Infinity InputDeviceInfo InputEvent Int16Array Int32Array
  Int8Array IntersectionObserver IntersectionObserverEntry Intl Iterable Iterator KeyboardEvent
  Keyframe KeyframeEffect LargestContentfulPaint Location Lock LockManager Lowercase Map Math
  MediaCapabilities MediaDeviceInfo MediaDevices MediaElementAudioSourceNode MediaEncryptedEvent
  MediaError MediaKeyMessageEvent MediaKeySession MediaKeyStatusMap MediaKeySystemAccess MediaKeys
  MediaList MediaMetadata MediaQueryList MediaQueryListEvent MediaRecorder MediaSession
  MediaSource MediaSourceHandle MediaStream MediaStreamAudioDestinationNode
  MediaStreamAudioSourceNode MediaStreamTrack MediaStreamTrackEvent MessageChannel MessageEvent
  MessagePort MimeType MimeTypeArray MouseEvent MutationObserver MutationRecord NaN NamedNodeMap
  NavigateEvent Navigation NavigationActivation NavigationCurrentEntryChangeEvent
  NavigationDestination NavigationHistoryEntry NavigationPrecommitController
  NavigationPreloadManager NavigationTransition Navigator NavigatorLogin Node NodeFilter
  NodeIterator NodeList Notification Number Object OfflineAudioCompletionEvent OfflineAudioContext
  OffscreenCanvas OffscreenCanvasRenderingContext2D Omit Option OscillatorNode
  OverconstrainedError PageRevealEvent PageSwapEvent PageTransitionEvent PannerNode Parameters
  Partial Path2D PaymentAddress PaymentMethodChangeEvent PaymentRequest PaymentRequestUpdateEvent
  PaymentResponse Performance PerformanceEntry PerformanceEventTiming PerformanceMark
  PerformanceMeasure PerformanceNavigation PerformanceNavigationTiming PerformanceObserver
  PerformanceObserverEntryList PerformancePaintTiming PerformanceResourceTiming
  PerformanceServerTiming PerformanceTiming PeriodicWave PermissionStatus Permissions Pick
  PictureInPictureEvent PictureInPictureWindow Plugin PluginArray PointerEvent PopStateEvent
  ProcessingInstruction ProgressEvent Promise PromiseRejectionEvent Proxy PublicKeyCredential
  PushManager PushSubscription PushSubscriptionOptions RadioNodeList Range RangeError
  ReadableByteStreamController ReadableStream ReadableStreamDefaultController
  ReadableStreamDefaultReader Readonly Record ReferenceError Reflect RegExp RemotePlayback Report
  ReportingObserver Request Required ResizeObserver ResizeObserverEntry ResizeObserverSize
  Response Sanitizer Scheduler Screen ScreenOrientation ScriptProcessorNode ScrollTimeline
  SecurityPolicyViolationEvent Selection ServiceWorker ServiceWorkerContainer
  ServiceWorkerRegistration Set ShadowRoot SharedArrayBuffer SharedWorker Slottable SourceBuffer
  SourceBufferList SpeechRecognitionAlternative SpeechRecognitionErrorEvent SpeechRecognitionEvent
  SpeechRecognitionResult SpeechRecognitionResultList SpeechSynthesis SpeechSynthesisErrorEvent
  SpeechSynthesisEvent SpeechSynthesisUtterance SpeechSynthesisVoice StaticRange StereoPannerNode
  Storage StorageEvent StorageManager String StylePropertyMap StylePropertyMapReadOnly StyleSheet
  StyleSheetList SubmitEvent SubtleCrypto SuppressedError Symbol SyntaxError TaskController
  TaskPriorityChangeEvent TaskSignal Temporal Text TextDecoder TextDecoderStream TextEncoder
  TextEncoderStream TextEvent TextMetrics TextTrack TextTrackCue TextTrackCueList TextTrackList
  TimeRanges ToggleEvent Touch TouchEvent TouchList TrackEvent Transferable TransformStream
  TransformStreamDefaultController Transformer TransitionEvent TreeWalker TypeError Uint16Array
  Uint32Array Uint8Array Uint8ClampedArray Uncapitalize Uppercase UserActivation ValidityState
  VideoColorSpace VideoDecoder VideoEncoder VideoFrame VideoPlaybackQuality ViewTimeline
  ViewTransition ViewTransitionTypeSet VisualViewport WakeLock WakeLockSentinel WaveShaperNode
  WeakMap WeakRef WeakSet WebAssembly WebSocket WebTransport WebTransportBidirectionalStream
  WebTransportDatagramDuplexStream WebTransportError WheelEvent Window Worker Worklet
  WritableStream WritableStreamDefaultController WritableStreamDefaultWriter`
  .trim()
  .split(/\s+/);
