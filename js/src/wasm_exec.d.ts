// Go's own run-time support, which js/build.sh copies beside the compiled scripts.

export {};

declare global {
  class Go {
    importObject: WebAssembly.Imports;
    exit: (code: number) => void;
    run(instance: WebAssembly.Instance): Promise<void>;
  }
}
