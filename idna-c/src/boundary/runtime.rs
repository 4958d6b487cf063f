//! What Rust needs of a program that has no standard library.

use core::alloc::{GlobalAlloc, Layout};

use super::libc::{free, malloc};

struct Malloc;

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

// SAFETY: malloc aligns a block for any plain type that fits it, and other layouts are refused.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let is_plain = layout.align() <= align_of::<usize>().min(layout.size());
        if is_plain { malloc(layout.size()).cast() } else { core::ptr::null_mut() }
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: The block came from `alloc`.
        unsafe { free(block.cast()) }
    }
}

/// Only a bug could lead here. Neither bad input nor a failed allocation does.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}
