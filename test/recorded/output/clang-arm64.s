	.text
	.file	"blocks.cpp"
	.section	.text._Z5CountPKc,"ax",@progbits
	.globl	_Z5CountPKc                     // -- Begin function _Z5CountPKc
	.p2align	2
	.type	_Z5CountPKc,@function
_Z5CountPKc:                            // @_Z5CountPKc
.Lfunc_begin0:
	.file	0 "/app" "/app/blocks.cpp" md5 0xcd5f0aaa3f565dda82049a81525fd733
	.file	1 "blocks.cpp" md5 0xcd5f0aaa3f565dda82049a81525fd733
	.loc	1 4 0                           // blocks.cpp:4:0
	.cfi_startproc
// %bb.0:
	sub	sp, sp, #48
	.cfi_def_cfa_offset 48
	stp	x29, x30, [sp, #32]             // 16-byte Folded Spill
	add	x29, sp, #32
	.cfi_def_cfa w29, 16
	.cfi_offset w30, -8
	.cfi_offset w29, -16
	str	x0, [sp, #8]                    // 8-byte Folded Spill
.Ltmp0:
	.loc	1 4 0 prologue_end              // blocks.cpp:4:0
	bl	__sanitizer_cov_trace_pc
	ldr	x0, [sp, #8]                    // 8-byte Folded Reload
	stur	x0, [x29, #-8]
	.loc	1 5 7                           // blocks.cpp:5:7
	stur	wzr, [x29, #-12]
	.loc	1 6 3                           // blocks.cpp:6:3
	b	.LBB0_1
.LBB0_1:                                // =>This Inner Loop Header: Depth=1
	.loc	1 6 11 is_stmt 0                // blocks.cpp:6:11
	bl	__sanitizer_cov_trace_pc
	ldur	x8, [x29, #-8]
	.loc	1 6 10                          // blocks.cpp:6:10
	ldrb	w1, [x8]
	str	w1, [sp, #4]                    // 4-byte Folded Spill
	mov	w0, wzr
	.loc	1 6 16                          // blocks.cpp:6:16
	bl	__sanitizer_cov_trace_const_cmp4
	ldr	w8, [sp, #4]                    // 4-byte Folded Reload
	.loc	1 6 3                           // blocks.cpp:6:3
	cbz	w8, .LBB0_6
	b	.LBB0_2
.LBB0_2:                                //   in Loop: Header=BB0_1 Depth=1
	.loc	1 7 10 is_stmt 1                // blocks.cpp:7:10
	bl	__sanitizer_cov_trace_pc
	ldur	x8, [x29, #-8]
	.loc	1 7 9 is_stmt 0                 // blocks.cpp:7:9
	ldrb	w1, [x8]
	str	w1, [sp]                        // 4-byte Folded Spill
	mov	w0, #59                         // =0x3b
	.loc	1 7 15                          // blocks.cpp:7:15
	bl	__sanitizer_cov_trace_const_cmp4
	ldr	w8, [sp]                        // 4-byte Folded Reload
	.loc	1 7 9                           // blocks.cpp:7:9
	subs	w8, w8, #59
	b.ne	.LBB0_4
	b	.LBB0_3
.LBB0_3:
	.loc	1 8 7 is_stmt 1                 // blocks.cpp:8:7
	bl	__sanitizer_cov_trace_pc
	b	.LBB0_6
.LBB0_4:                                //   in Loop: Header=BB0_1 Depth=1
	.loc	1 10 20                         // blocks.cpp:10:20
	bl	__sanitizer_cov_trace_pc
	ldur	w0, [x29, #-12]
	.loc	1 10 13 is_stmt 0               // blocks.cpp:10:13
	mov	w1, wzr
	bl	_Z6Largerii
	.loc	1 10 30                         // blocks.cpp:10:30
	add	w8, w0, #1
	.loc	1 10 11                         // blocks.cpp:10:11
	stur	w8, [x29, #-12]
	.loc	1 11 3 is_stmt 1                // blocks.cpp:11:3
	b	.LBB0_5
.LBB0_5:                                //   in Loop: Header=BB0_1 Depth=1
	.loc	1 6 22                          // blocks.cpp:6:22
	bl	__sanitizer_cov_trace_pc
	ldur	x8, [x29, #-8]
	add	x8, x8, #1
	stur	x8, [x29, #-8]
	.loc	1 6 3 is_stmt 0                 // blocks.cpp:6:3
	b	.LBB0_1
.LBB0_6:
	.loc	1 12 9 is_stmt 1                // blocks.cpp:12:9
	bl	__sanitizer_cov_trace_pc
	ldur	w0, [x29, #-12]
	.loc	1 12 3 is_stmt 0                // blocks.cpp:12:3
	bl	_Z5Checki
	.loc	1 13 17 is_stmt 1               // blocks.cpp:13:17
	ldur	w0, [x29, #-12]
	.loc	1 13 11 is_stmt 0               // blocks.cpp:13:11
	bl	_ZL5Twicei
	.loc	1 13 9                          // blocks.cpp:13:9
	stur	w0, [x29, #-12]
	.loc	1 14 10 is_stmt 1               // blocks.cpp:14:10
	ldur	w0, [x29, #-12]
	.cfi_def_cfa wsp, 48
	.loc	1 14 3 epilogue_begin is_stmt 0 // blocks.cpp:14:3
	ldp	x29, x30, [sp, #32]             // 16-byte Folded Reload
	add	sp, sp, #48
	.cfi_def_cfa_offset 0
	.cfi_restore w30
	.cfi_restore w29
	ret
.Ltmp1:
.Lfunc_end0:
	.size	_Z5CountPKc, .Lfunc_end0-_Z5CountPKc
	.cfi_endproc
                                        // -- End function
	.section	.text._Z6Largerii,"axG",@progbits,_Z6Largerii,comdat
	.weak	_Z6Largerii                     // -- Begin function _Z6Largerii
	.p2align	2
	.type	_Z6Largerii,@function
_Z6Largerii:                            // @_Z6Largerii
.Lfunc_begin1:
	.file	2 "library.h" md5 0xb0547d94b8185091856faa8515b278e1
	.loc	2 1 0 is_stmt 1                 // library.h:1:0
	.cfi_startproc
// %bb.0:
	sub	sp, sp, #48
	.cfi_def_cfa_offset 48
	stp	x29, x30, [sp, #32]             // 16-byte Folded Spill
	add	x29, sp, #32
	.cfi_def_cfa w29, 16
	.cfi_offset w30, -8
	.cfi_offset w29, -16
	str	w0, [sp, #8]                    // 4-byte Folded Spill
	str	w1, [sp, #12]                   // 4-byte Folded Spill
.Ltmp2:
	.loc	2 1 0 prologue_end              // library.h:1:0
	bl	__sanitizer_cov_trace_pc
	ldr	w0, [sp, #8]                    // 4-byte Folded Reload
	ldr	w1, [sp, #12]                   // 4-byte Folded Reload
	stur	w0, [x29, #-4]
	stur	w1, [x29, #-8]
	.loc	2 1 51 is_stmt 0                // library.h:1:51
	ldur	w0, [x29, #-4]
	stur	w0, [x29, #-12]                 // 4-byte Folded Spill
	.loc	2 1 59                          // library.h:1:59
	ldur	w1, [x29, #-8]
	str	w1, [sp, #16]                   // 4-byte Folded Spill
	.loc	2 1 57                          // library.h:1:57
	bl	__sanitizer_cov_trace_cmp4
	ldr	w9, [sp, #16]                   // 4-byte Folded Reload
	ldur	w8, [x29, #-12]                 // 4-byte Folded Reload
	.loc	2 1 51                          // library.h:1:51
	subs	w8, w8, w9
	b.ge	.LBB1_2
	b	.LBB1_1
.LBB1_1:
	.loc	2 1 68                          // library.h:1:68
	bl	__sanitizer_cov_trace_pc
	ldur	w8, [x29, #-8]
	str	w8, [sp, #4]                    // 4-byte Folded Spill
	.loc	2 1 51                          // library.h:1:51
	b	.LBB1_3
.LBB1_2:
	.loc	2 1 77                          // library.h:1:77
	bl	__sanitizer_cov_trace_pc
	ldur	w8, [x29, #-4]
	str	w8, [sp, #4]                    // 4-byte Folded Spill
	.loc	2 1 51                          // library.h:1:51
	b	.LBB1_3
.LBB1_3:
	.loc	2 0 51                          // library.h:0:51
	ldr	w8, [sp, #4]                    // 4-byte Folded Reload
	str	w8, [sp]                        // 4-byte Folded Spill
	.loc	2 1 44                          // library.h:1:44
	bl	__sanitizer_cov_trace_pc
	ldr	w0, [sp]                        // 4-byte Folded Reload
	.cfi_def_cfa wsp, 48
	.loc	2 1 44 epilogue_begin           // library.h:1:44
	ldp	x29, x30, [sp, #32]             // 16-byte Folded Reload
	add	sp, sp, #48
	.cfi_def_cfa_offset 0
	.cfi_restore w30
	.cfi_restore w29
	ret
.Ltmp3:
.Lfunc_end1:
	.size	_Z6Largerii, .Lfunc_end1-_Z6Largerii
	.cfi_endproc
                                        // -- End function
	.section	.text._ZL5Twicei,"ax",@progbits
	.p2align	2                               // -- Begin function _ZL5Twicei
	.type	_ZL5Twicei,@function
_ZL5Twicei:                             // @_ZL5Twicei
.Lfunc_begin2:
	.loc	1 3 0 is_stmt 1                 // blocks.cpp:3:0
	.cfi_startproc
// %bb.0:
	sub	sp, sp, #32
	.cfi_def_cfa_offset 32
	stp	x29, x30, [sp, #16]             // 16-byte Folded Spill
	add	x29, sp, #16
	.cfi_def_cfa w29, 16
	.cfi_offset w30, -8
	.cfi_offset w29, -16
	str	w0, [sp, #8]                    // 4-byte Folded Spill
.Ltmp4:
	.loc	1 3 0 prologue_end              // blocks.cpp:3:0
	bl	__sanitizer_cov_trace_pc
	ldr	w0, [sp, #8]                    // 4-byte Folded Reload
	stur	w0, [x29, #-4]
	.loc	1 3 38 is_stmt 0                // blocks.cpp:3:38
	ldur	w8, [x29, #-4]
	.loc	1 3 46                          // blocks.cpp:3:46
	ldur	w9, [x29, #-4]
	.loc	1 3 44                          // blocks.cpp:3:44
	add	w0, w8, w9
	.cfi_def_cfa wsp, 32
	.loc	1 3 31 epilogue_begin           // blocks.cpp:3:31
	ldp	x29, x30, [sp, #16]             // 16-byte Folded Reload
	add	sp, sp, #32
	.cfi_def_cfa_offset 0
	.cfi_restore w30
	.cfi_restore w29
	ret
.Ltmp5:
.Lfunc_end2:
	.size	_ZL5Twicei, .Lfunc_end2-_ZL5Twicei
	.cfi_endproc
                                        // -- End function
