import type { BetweennessGraphElement } from 'betweenness-wasm/element';
import type { Ref } from 'preact';

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'betweenness-graph': Partial<
        Pick<BetweennessGraphElement, 'graph' | 'options' | 'result' | 'overlay'>
      > & {
        ref?: Ref<BetweennessGraphElement>;
        manual?: boolean;
        list?: string;
        directed?: string;
      };
    }
  }
}
