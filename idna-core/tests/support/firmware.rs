//! Runs the calls that never allocate as firmware would: with an allocator that fails, and on a stack
//! whose use is measured. `.ci/firmware` builds it with optimization, and runs it on Linux.
//!
//! Neither can be done in safe Rust, so this program stands outside the workspace's targets.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::{c_int, c_void};
use std::hint::black_box;
use std::ptr::{null_mut, without_provenance_mut};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use idna_core::Profile;

/// What the documentation of `Profile` promises.
const MOST_STACK: usize = 10 << 10;

const PAINT: u8 = 0xA5;

static IS_FAILING: AtomicBool = AtomicBool::new(false);

#[global_allocator]
static ALLOCATOR: Failing = Failing;

struct Failing;

// SAFETY: it either fails, which is allowed, or is the system's allocator.
unsafe impl GlobalAlloc for Failing {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        if IS_FAILING.load(SeqCst) { null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// This is larger than any `pthread_attr_t`.
type Attributes = [u64; 16];

type Start = unsafe extern "C" fn(*const c_void) -> *mut c_void;

unsafe extern "C" {
    fn pthread_attr_init(attributes: &mut Attributes) -> c_int;
    fn pthread_attr_setstack(attributes: &mut Attributes, stack: *mut u8, len: usize) -> c_int;
    fn pthread_create(
        thread: &mut usize,
        with: &Attributes,
        start: Start,
        work: *const c_void,
    ) -> c_int;
    fn pthread_join(thread: usize, result: &mut *mut c_void) -> c_int;
}

/// Calls `work`, which points to a `&dyn Fn()`. Returns the address of the stack's top before the call.
unsafe extern "C" fn start(work: *const c_void) -> *mut c_void {
    let top = 0u8;
    IS_FAILING.store(true, SeqCst);
    // SAFETY: `stack_used` passes just that, and keeps it alive.
    unsafe { (*work.cast::<&dyn Fn()>())() };
    IS_FAILING.store(false, SeqCst);
    without_provenance_mut(black_box(&raw const top).addr())
}

/// Runs `work` on a stack filled with [`PAINT`], and returns how many bytes deep it wrote.
fn stack_used(work: &dyn Fn()) -> usize {
    let mut stack = vec![PAINT; 1 << 20];
    let mut attributes = [0; 16];
    let mut thread = 0;
    let mut top = null_mut();
    // SAFETY: the stack and the work outlive the thread, and this thread only waits meanwhile.
    unsafe {
        assert_eq!(pthread_attr_init(&mut attributes), 0);
        assert_eq!(pthread_attr_setstack(&mut attributes, stack.as_mut_ptr(), stack.len()), 0);
        assert_eq!(pthread_create(&mut thread, &attributes, start, (&raw const work).cast()), 0);
        assert_eq!(pthread_join(thread, &mut top), 0);
    }
    top.addr() - stack.as_ptr().addr() - stack.iter().take_while(|&&byte| byte == PAINT).count()
}

/// The names with many marks use the most stack: an A-label is decoded, and NFC then sorts its marks
/// by counting.
fn names() -> Vec<String> {
    let units = ["a", "Ü.", "ᾂ", "\u{301}\u{323}", "ﷺ", "1.", "א\u{200C}", "xn--tda."];
    let texts =
        [1, 8, 30, 100, 2_001, 70_000].into_iter().flat_map(|n| units.map(|unit| unit.repeat(n)));
    let encode = |text: &str| idna_core::punycode::encode(text).unwrap_or_default();
    texts.flat_map(|text| [format!("xn--{}", encode(&text)), format!("a{text}"), text]).collect()
}

fn main() {
    let names = names();
    let fault = std::env::args().nth(1);
    let used = stack_used(&|| {
        for name in &names {
            for profile in black_box([Profile::HOST, Profile::IDNA2008]) {
                let is_valid = profile.validate(name).is_ok();
                assert_eq!(profile.to_ascii_in(name, &mut [0; 254]).is_ok(), is_valid);
            }
        }
        // These planted faults show that each check can fail.
        match fault.as_deref() {
            Some("allocate") => drop(black_box(Profile::HOST.to_ascii("ü"))),
            Some("overflow") => use_all_the_stack(),
            _ => {}
        }
    });
    println!("{} names took no allocation, and {used} bytes of stack", names.len());
    assert!(used <= MOST_STACK, "that is more stack than the documentation says");
}

#[inline(never)]
fn use_all_the_stack() {
    black_box(&[black_box(0u8); MOST_STACK]);
}
