// Decides which pages are kept. A route is a chain of frames: its layout, then each matched record. A kept page also
// keeps its layout and parents, since it may inject what they provide.
import { stateOf } from '../routers/state.js'
import { access } from '../routers/access.js'
import type { RouteLocation, Router } from '../public-types.js'
import { keepingAt, keptKeyOf, pathKeyOf, queryKeyOf, shownDepths } from './page-keys.js'
import { restoreScrolling, watchScrolling, type Positions, type ScrollWatch } from './scrolling.js'

/** A value that Vue tracks, without looking inside it. */
export interface Cell<Value> {
  value: Value
}

/** One instance of a layout or a page, in its place. */
export interface Frame {
  /** Unique among all frames. */
  name: string
  /** Its parent's, followed by what tells it from its siblings. The instances of one parent page share it. */
  id: string
  parent?: Frame
  /** The index in `matched` of its record. For a layout it is -1. */
  depth: number
  layout?: unknown
  /** Whether its own record asks to be kept. */
  isKept?: boolean
  /** The current route, except while the frame is away: then it is the last one that showed it. */
  route: Cell<RouteLocation>
  /** The route before that, until the screen has been updated. */
  lastRoute?: RouteLocation
  /** Whether its component has been on the screen. */
  hasShown?: boolean
  /** For a page that is not kept: the view's `key` and the path that its instance was made for. */
  madeFor?: string
  /** Whether a view has taken it since it was last left. */
  isTaken?: boolean
  /** Whether it stands beside an earlier frame with the same id. */
  isExtra?: boolean
  /** Whether its instance has been taken off the screen. With a transition, that lasts beyond the navigation back to it. */
  isOffScreen: Cell<boolean>
  /** For a kept page that is away: how it was scrolled. */
  positions?: Positions
}

const serials = new WeakMap<object, number>()
let lastSerial = 0

function serialOf(component: unknown): number {
  if (Object(component) !== component) return 0
  if (!serials.has(component as object)) serials.set(component as object, ++lastSerial)
  return serials.get(component as object)!
}

type Place = Pick<Frame, 'id' | 'depth' | 'layout' | 'isKept'>

/** A frame and those around it, from the layout inwards. */
export const chainOf = (frame: Frame | undefined): Frame[] => (frame ? chainOf(frame.parent).concat(frame) : [])

export const isInKeptPage = (frame: Frame | undefined): boolean => chainOf(frame).some(({ isKept }) => isKept)

export const instancesOf = ({ route, depth }: Frame): Record<string, unknown> =>
  (route.value.matched[depth] as { instances?: Record<string, unknown> } | undefined)?.instances ?? {}

/** Call it when a frame's component has been activated again. */
export function resume(frame: Frame, root: unknown): void {
  restoreScrolling(frame.positions ?? [], root)
  frame.positions = undefined
  frame.hasShown = true
}

export class Keeper {
  /** The frames of the current route, from its layout inwards. */
  readonly shown: Cell<Frame[]>
  /** Those that stay when they are left. */
  readonly held: Cell<Frame[]>
  /** By the key of a kept page, the least recently shown first: its frame and those around it. */
  private readonly kept = new Map<string, Frame[]>()
  /**
   * The least recently shown first. One outside kept pages is never forgotten, so that a store which took its route
   * goes on getting the current one.
   */
  readonly frames = new Set<Frame>()
  /** Those that were held when they were left, until they show again or their instance is gone. */
  private readonly away = new Set<Frame>()
  private scrolling?: ScrollWatch

  constructor(
    private readonly cellOf: <Value>(value: Value) => Cell<Value>,
    private readonly layoutFor: (route: RouteLocation) => unknown,
    private readonly max = Infinity,
  ) {
    this.shown = cellOf<Frame[]>([])
    this.held = cellOf<Frame[]>([])
  }

  visit(route: RouteLocation): void {
    const [before, shown] = [this.shown.value, this.framesFor(route)]
    const left = before.filter((frame) => shown.indexOf(frame) < 0)
    const page = left.filter(({ isKept }) => isKept).pop()
    // During a transition, a page may be left again before it has come back.
    if (page) page.positions ??= this.scrolling?.positions()

    const key = keptKeyOf(route)
    if (key) {
      this.kept.delete(key.path + key.query)
      this.kept.set(key.path + key.query, shown.slice(0, shown.map(({ isKept }) => !!isKept).lastIndexOf(true) + 1))
      if (this.kept.size > this.max) this.kept.delete(this.kept.keys().next().value!)
    }
    this.shown.value = shown
    this.publish()
    left.forEach((frame) => this.isHeld(frame) && this.away.add(frame))
    shown.forEach((frame) => this.away.delete(frame))
    left.forEach((frame) => (frame.isTaken = false))
    this.frames.forEach((frame) => {
      if (this.away.has(frame) || frame.route.value === route) return
      frame.lastRoute = frame.route.value
      frame.route.value = route
    })
  }

  /**
   * Call it when a view is about to create a frame's component, as after its `key` has changed. Returns the frame to
   * use. A parent that is held for its kept pages would show the data of another address, so other pages get a new one.
   */
  take(wanted: Frame, key: unknown): Frame {
    if (wanted.isKept || wanted.depth < 0 || !this.isShown(wanted)) return wanted
    const [route, before] = [wanted.route.value, this.shown.value]
    const madeFor = String(key ?? '') + pathKeyOf(route.matched[wanted.depth], route)
    // Under an element with a key, the view asks again for what it has just had.
    const isRemade = wanted.isTaken && wanted.madeFor === madeFor
    const fits = (each: Frame): boolean => !each.madeFor || (each.madeFor === madeFor && !isRemade)
    const returnsToKeptPage = before.some(({ depth, isKept, hasShown }) => depth > wanted.depth && isKept && hasShown)
    let frame = wanted
    if (this.mustStay(wanted) && !fits(wanted) && !returnsToKeptPage) {
      const others = this.framesAt(wanted, wanted.parent)
      frame =
        others.find(fits) ?? others.find((each) => !this.isHeld(each)) ?? this.create(wanted, wanted.parent, route)
      this.touch(frame)
      this.visit(route)
      before.slice(before.indexOf(wanted)).forEach((each) => {
        this.away.add(each)
        each.route.value = each.lastRoute ?? route
      })
    }
    return Object.assign(frame, { madeFor, isTaken: true })
  }

  isShown(frame: Frame): boolean {
    return this.shown.value.indexOf(frame) >= 0
  }

  isHeld(frame: Frame): boolean {
    return this.held.value.indexOf(frame) >= 0
  }

  /** Whether its instance must outlive its view. A page that has yet to be created is no reason for that. */
  mustStay(frame: Frame): boolean {
    const isReason = (each: Frame): boolean => each === frame || (!!each.hasShown && chainOf(each).indexOf(frame) >= 0)
    return this.held.value.some((each) => each.isKept && isReason(each))
  }

  /** Whether the views inside a frame must render nothing, because its instance is hidden or about to be. */
  isEmptied(frame: Frame): boolean {
    return frame.isOffScreen.value || (!this.isShown(frame) && this.isHeld(frame))
  }

  /** Returns the frame that now shows inside `parent`, or at the top if there is none. A hidden frame shows none. */
  shownIn(parent: Frame | undefined): Frame | undefined {
    return this.shown.value.filter((frame) => frame.parent === parent)[0]
  }

  /** Call it after the instances of the frames that are no longer kept have been unmounted. */
  afterPruning(): void {
    this.frames.forEach((frame) => (frame.lastRoute = undefined))
    this.away.forEach((frame) => {
      if (this.isHeld(frame)) return
      this.away.delete(frame)
      if (!isInKeptPage(frame)) frame.route.value = this.shown.value[0].route.value
    })
  }

  /** Forgets the kept pages whose keys pass the test, or all of them. */
  drop(isDropped: (key: string) => boolean = () => true): void {
    Array.from(this.kept.keys()).forEach((key) => isDropped(key) && this.kept.delete(key))
    this.publish()
  }

  /**
   * Starts to record scroll positions, and registers this keeper for `dropKeptPages`. Returns a function that stops
   * both. It is for the browser only.
   */
  start(router: Router): () => void {
    const { droppers } = stateOf(router)
    const drop = (address?: string): void => {
      if (address === undefined) return this.drop()
      const key = keptKeyOf(access(router).match(address))
      const isOneQuery = /^[^#]*\?/.test(address)
      if (key) this.drop((each) => (isOneQuery ? each === key.path + key.query : each.indexOf(key.path) === 0))
    }
    droppers.push(drop)
    const scrolling = (this.scrolling = watchScrolling())
    return () => {
      droppers.splice(droppers.indexOf(drop), 1)
      scrolling.stop()
    }
  }

  private placesOf(route: RouteLocation): Place[] {
    const layout = this.layoutFor(route)
    const places: Place[] = [{ id: String(serialOf(layout)), depth: -1, layout }]
    shownDepths(route).forEach((depth) => {
      const [record, keeping] = [route.matched[depth], keepingAt(route, depth)]
      // A page that is not kept is reused for as long as its component stays, as a router does it.
      const key = keeping
        ? pathKeyOf(record, route) + (keeping === 'query' ? queryKeyOf(route) : '')
        : serialOf(record.components!.default)
      places.push({ id: `${places[places.length - 1].id}\n${depth} ${key}`, depth, isKept: !!keeping })
    })
    return places
  }

  private framesFor(route: RouteLocation): Frame[] {
    const places = this.placesOf(route)
    const returning = Array.from(this.frames).filter(
      ({ id, isKept, hasShown }) => isKept && hasShown && places.some((place) => place.id === id),
    )
    // A kept page comes back in the parents that it was made in.
    const chain = chainOf(returning.sort((a, b) => a.depth - b.depth).pop())
    places.slice(chain.length).forEach((place) => {
      const parent = chain[chain.length - 1]
      chain.push(this.framesAt(place, parent).pop() ?? this.create(place, parent, route))
    })
    chain.forEach((frame) => this.touch(frame))
    return chain
  }

  private framesAt({ id }: Place, parent: Frame | undefined): Frame[] {
    return Array.from(this.frames).filter((frame) => frame.id === id && frame.parent === parent)
  }

  private create(place: Place, parent: Frame | undefined, route: RouteLocation): Frame {
    const { id, depth, layout, isKept } = place
    const [name, isExtra] = [`Frame${++lastSerial}`, this.framesAt(place, parent).length > 0]
    const [current, isOffScreen] = [this.cellOf(route), this.cellOf(false)]
    return { name, id, depth, layout, isKept, parent, isExtra, route: current, isOffScreen }
  }

  private touch(frame: Frame): void {
    this.frames.delete(frame)
    this.frames.add(frame)
  }

  private publish(): void {
    const held = new Set<Frame>()
    this.kept.forEach((frames) => frames.forEach((frame) => held.add(frame)))
    this.held.value = Array.from(held)
    this.frames.forEach((frame) => {
      if (isInKeptPage(frame) && !held.has(frame) && !this.isShown(frame)) this.frames.delete(frame)
    })
  }
}
