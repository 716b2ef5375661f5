/** What SPIR-V's capabilities and extensions ask of a Vulkan 1.3 device. A test holds both tables against vk.xml. */

/** By capability: features or extensions, of which any one will do. Those that need nothing are left out. */
export const CAPABILITIES: Readonly<Record<number, string>> = {
  2: "geometryShader", // Geometry
  3: "tessellationShader", // Tessellation
  9: "shaderFloat16 VK_AMD_gpu_shader_half_float", // Float16
  10: "shaderFloat64", // Float64
  11: "shaderInt64", // Int64
  12: "shaderBufferInt64Atomics shaderSharedInt64Atomics shaderImageInt64Atomics", // Int64Atomics
  22: "shaderInt16", // Int16
  23: "shaderTessellationAndGeometryPointSize", // TessellationPointSize
  24: "shaderTessellationAndGeometryPointSize", // GeometryPointSize
  25: "shaderImageGatherExtended", // ImageGatherExtended
  27: "shaderStorageImageMultisample", // StorageImageMultisample
  28: "shaderUniformBufferArrayDynamicIndexing", // UniformBufferArrayDynamicIndexing
  29: "shaderSampledImageArrayDynamicIndexing", // SampledImageArrayDynamicIndexing
  30: "shaderStorageBufferArrayDynamicIndexing", // StorageBufferArrayDynamicIndexing
  31: "shaderStorageImageArrayDynamicIndexing", // StorageImageArrayDynamicIndexing
  32: "shaderClipDistance", // ClipDistance
  33: "shaderCullDistance", // CullDistance
  34: "imageCubeArray", // ImageCubeArray
  35: "sampleRateShading", // SampleRateShading
  39: "shaderInt8", // Int8
  41: "shaderResourceResidency", // SparseResidency
  42: "shaderResourceMinLod", // MinLod
  45: "imageCubeArray", // SampledCubeArray
  48: "shaderStorageImageMultisample", // ImageMSArray
  52: "sampleRateShading", // InterpolationFunction
  53: "transformFeedback", // TransformFeedback
  54: "geometryStreams", // GeometryStreams
  57: "multiViewport", // MultiViewport
  69: "shaderOutputLayer", // ShaderLayer
  70: "shaderOutputViewportIndex", // ShaderViewportIndex
  4165: "shaderCoreBuiltins", // CoreBuiltinsARM
  4166: "shaderTileImageColorReadAccess", // TileImageColorReadAccessEXT
  4167: "shaderTileImageDepthReadAccess", // TileImageDepthReadAccessEXT
  4168: "shaderTileImageStencilReadAccess", // TileImageStencilReadAccessEXT
  4422: "pipelineFragmentShadingRate primitiveFragmentShadingRate attachmentFragmentShadingRate", // FragmentShadingRateKHR
  4423: "VK_EXT_shader_subgroup_ballot", // SubgroupBallotKHR
  4427: "shaderDrawParameters VK_KHR_shader_draw_parameters", // DrawParameters
  4428: "workgroupMemoryExplicitLayout", // WorkgroupMemoryExplicitLayoutKHR
  4429: "workgroupMemoryExplicitLayout8BitAccess", // WorkgroupMemoryExplicitLayout8BitAccessKHR
  4430: "workgroupMemoryExplicitLayout16BitAccess", // WorkgroupMemoryExplicitLayout16BitAccessKHR
  4431: "VK_EXT_shader_subgroup_vote", // SubgroupVoteKHR
  4433: "storageBuffer16BitAccess", // StorageBuffer16BitAccess
  4434: "uniformAndStorageBuffer16BitAccess", // UniformAndStorageBuffer16BitAccess
  4435: "storagePushConstant16", // StoragePushConstant16
  4436: "storageInputOutput16", // StorageInputOutput16
  4439: "multiview", // MultiView
  4441: "variablePointersStorageBuffer", // VariablePointersStorageBuffer
  4442: "variablePointers", // VariablePointers
  4447: "VK_EXT_post_depth_coverage", // SampleMaskPostDepthCoverage
  4448: "storageBuffer8BitAccess", // StorageBuffer8BitAccess
  4449: "uniformAndStorageBuffer8BitAccess", // UniformAndStorageBuffer8BitAccess
  4450: "storagePushConstant8", // StoragePushConstant8
  4472: "rayQuery", // RayQueryKHR
  4478: "rayTraversalPrimitiveCulling rayQuery", // RayTraversalPrimitiveCullingKHR
  4479: "rayTracingPipeline", // RayTracingKHR
  4484: "textureSampleWeighted", // TextureSampleWeightedQCOM
  4485: "textureBoxFilter", // TextureBoxFilterQCOM
  4486: "textureBlockMatch", // TextureBlockMatchQCOM
  4498: "textureBlockMatch2", // TextureBlockMatch2QCOM
  5009: "VK_AMD_texture_gather_bias_lod", // ImageGatherBiasLodAMD
  5010: "VK_AMD_shader_fragment_mask", // FragmentMaskAMD
  5013: "VK_EXT_shader_stencil_export", // StencilExportEXT
  5015: "VK_AMD_shader_image_load_store_lod", // ImageReadWriteLodAMD
  5016: "shaderImageInt64Atomics", // Int64ImageEXT
  5055: "VK_KHR_shader_clock", // ShaderClockKHR
  5067: "shaderEnqueue", // ShaderEnqueueAMDX
  5087: "shaderQuadControl", // QuadControlKHR
  5249: "VK_NV_sample_mask_override_coverage", // SampleMaskOverrideCoverageNV
  5251: "VK_NV_geometry_shader_passthrough", // GeometryShaderPassthroughNV
  5254: "VK_EXT_shader_viewport_index_layer VK_NV_viewport_array2", // ShaderViewportIndexLayerEXT
  5255: "VK_NV_viewport_array2", // ShaderViewportMaskNV
  5260: "VK_NVX_multiview_per_view_attributes", // PerViewAttributesNV
  5265: "VK_EXT_conservative_rasterization", // FragmentFullyCoveredEXT
  5266: "VK_NV_mesh_shader", // MeshShadingNV
  5282: "imageFootprint", // ImageFootprintNV
  5283: "VK_EXT_mesh_shader", // MeshShadingEXT
  5284: "fragmentShaderBarycentric", // FragmentBarycentricKHR
  5288: "computeDerivativeGroupQuads", // ComputeDerivativeGroupQuadsKHR
  5291: "fragmentDensityMap shadingRateImage", // FragmentDensityEXT
  5297: "VK_NV_shader_subgroup_partitioned", // GroupNonUniformPartitionedNV
  5302: "runtimeDescriptorArray", // RuntimeDescriptorArray
  5303: "shaderInputAttachmentArrayDynamicIndexing", // InputAttachmentArrayDynamicIndexing
  5304: "shaderUniformTexelBufferArrayDynamicIndexing", // UniformTexelBufferArrayDynamicIndexing
  5305: "shaderStorageTexelBufferArrayDynamicIndexing", // StorageTexelBufferArrayDynamicIndexing
  5306: "shaderUniformBufferArrayNonUniformIndexing", // UniformBufferArrayNonUniformIndexing
  5307: "shaderSampledImageArrayNonUniformIndexing", // SampledImageArrayNonUniformIndexing
  5308: "shaderStorageBufferArrayNonUniformIndexing", // StorageBufferArrayNonUniformIndexing
  5309: "shaderStorageImageArrayNonUniformIndexing", // StorageImageArrayNonUniformIndexing
  5310: "shaderInputAttachmentArrayNonUniformIndexing", // InputAttachmentArrayNonUniformIndexing
  5311: "shaderUniformTexelBufferArrayNonUniformIndexing", // UniformTexelBufferArrayNonUniformIndexing
  5312: "shaderStorageTexelBufferArrayNonUniformIndexing", // StorageTexelBufferArrayNonUniformIndexing
  5336: "rayTracingPositionFetch", // RayTracingPositionFetchKHR
  5340: "VK_NV_ray_tracing", // RayTracingNV
  5341: "rayTracingMotionBlur", // RayTracingMotionBlurNV
  5345: "vulkanMemoryModel", // VulkanMemoryModel
  5346: "vulkanMemoryModelDeviceScope", // VulkanMemoryModelDeviceScope
  5350: "computeDerivativeGroupLinear", // ComputeDerivativeGroupLinearKHR
  5357: "cooperativeMatrix", // CooperativeMatrixNV
  5363: "fragmentShaderSampleInterlock", // FragmentShaderSampleInterlockEXT
  5372: "fragmentShaderShadingRateInterlock shadingRateImage", // FragmentShaderShadingRateInterlockEXT
  5373: "shaderSMBuiltins", // ShaderSMBuiltinsNV
  5378: "fragmentShaderPixelInterlock", // FragmentShaderPixelInterlockEXT
  5381: "VK_EXT_opacity_micromap", // RayTracingOpacityMicromapEXT
  5383: "VK_NV_ray_tracing_invocation_reorder", // ShaderInvocationReorderNV
  5391: "rayTracingPositionFetch", // RayQueryPositionFetchKHR
  5394: "cooperativeVector", // CooperativeVectorNV
  5404: "shaderFloat16VectorAtomics", // AtomicFloat16VectorNV
  5414: "shaderRawAccessChains", // RawAccessChainsNV
  5418: "spheres", // RayTracingSpheresGeometryNV
  5419: "linearSweptSpheres", // RayTracingLinearSweptSpheresGeometryNV
  5430: "cooperativeMatrixReductions", // CooperativeMatrixReductionsNV
  5431: "cooperativeMatrixConversions", // CooperativeMatrixConversionsNV
  5432: "cooperativeMatrixPerElementOperations", // CooperativeMatrixPerElementOperationsNV
  5433: "cooperativeMatrixTensorAddressing", // CooperativeMatrixTensorAddressingNV
  5434: "cooperativeMatrixBlockLoads", // CooperativeMatrixBlockLoadsNV
  5435: "cooperativeVectorTraining", // CooperativeVectorTrainingNV
  5437: "clusterAccelerationStructure", // RayTracingClusterAccelerationStructureNV
  5439: "cooperativeMatrixTensorAddressing", // TensorAddressingNV
  5584: "shaderIntegerFunctions2", // IntegerFunctions2INTEL
  5612: "shaderBufferFloat32AtomicMinMax shaderSharedFloat32AtomicMinMax shaderImageFloat32AtomicMinMax", // AtomicFloat32MinMaxEXT
  5613: "shaderBufferFloat64AtomicMinMax shaderSharedFloat64AtomicMinMax", // AtomicFloat64MinMaxEXT
  5616: "shaderBufferFloat16AtomicMinMax shaderSharedFloat16AtomicMinMax", // AtomicFloat16MinMaxEXT
  5629: "shaderExpectAssume", // ExpectAssumeKHR
  6019: "shaderIntegerDotProduct", // DotProduct
  6020: "rayTracingMaintenance1", // RayCullMaskKHR
  6022: "cooperativeMatrix", // CooperativeMatrixKHR
  6024: "shaderReplicatedComposites", // ReplicatedCompositesEXT
  6026: "shaderSubgroupRotate", // GroupNonUniformRotateKHR
  6029: "shaderFloatControls2", // FloatControls2
  6033: "shaderBufferFloat32AtomicAdd shaderSharedFloat32AtomicAdd shaderImageFloat32AtomicAdd", // AtomicFloat32AddEXT
  6034: "shaderBufferFloat64AtomicAdd shaderSharedFloat64AtomicAdd", // AtomicFloat64AddEXT
  6095: "shaderBufferFloat16AtomicAdd shaderSharedFloat16AtomicAdd", // AtomicFloat16AddEXT
};

/** The Vulkan extension that allows each SPIR-V extension. Those that Vulkan 1.3 took in are left out. */
export const EXTENSIONS: Readonly<Record<string, string>> = {
  SPV_AMDX_shader_enqueue: "VK_AMDX_shader_enqueue",
  SPV_AMD_gcn_shader: "VK_AMD_gcn_shader",
  SPV_AMD_gpu_shader_half_float: "VK_AMD_gpu_shader_half_float",
  SPV_AMD_gpu_shader_int16: "VK_AMD_gpu_shader_int16",
  SPV_AMD_shader_ballot: "VK_AMD_shader_ballot",
  SPV_AMD_shader_early_and_late_fragment_tests: "VK_AMD_shader_early_and_late_fragment_tests",
  SPV_AMD_shader_explicit_vertex_parameter: "VK_AMD_shader_explicit_vertex_parameter",
  SPV_AMD_shader_fragment_mask: "VK_AMD_shader_fragment_mask",
  SPV_AMD_shader_image_load_store_lod: "VK_AMD_shader_image_load_store_lod",
  SPV_AMD_shader_trinary_minmax: "VK_AMD_shader_trinary_minmax",
  SPV_AMD_texture_gather_bias_lod: "VK_AMD_texture_gather_bias_lod",
  SPV_ARM_core_builtins: "VK_ARM_shader_core_builtins",
  SPV_EXT_fragment_fully_covered: "VK_EXT_conservative_rasterization",
  SPV_EXT_fragment_invocation_density: "VK_EXT_fragment_density_map",
  SPV_EXT_fragment_shader_interlock: "VK_EXT_fragment_shader_interlock",
  SPV_EXT_mesh_shader: "VK_EXT_mesh_shader",
  SPV_EXT_opacity_micromap: "VK_EXT_opacity_micromap",
  SPV_EXT_physical_storage_buffer: "VK_EXT_buffer_device_address",
  SPV_EXT_replicated_composites: "VK_EXT_shader_replicated_composites",
  SPV_EXT_shader_atomic_float16_add: "VK_EXT_shader_atomic_float2",
  SPV_EXT_shader_atomic_float_add: "VK_EXT_shader_atomic_float",
  SPV_EXT_shader_atomic_float_min_max: "VK_EXT_shader_atomic_float2",
  SPV_EXT_shader_image_int64: "VK_EXT_shader_image_atomic_int64",
  SPV_EXT_shader_stencil_export: "VK_EXT_shader_stencil_export",
  SPV_EXT_shader_tile_image: "VK_EXT_shader_tile_image",
  SPV_GOOGLE_decorate_string: "VK_GOOGLE_decorate_string",
  SPV_GOOGLE_hlsl_functionality1: "VK_GOOGLE_hlsl_functionality1",
  SPV_GOOGLE_user_type: "VK_GOOGLE_user_type",
  SPV_HUAWEI_cluster_culling_shader: "VK_HUAWEI_cluster_culling_shader",
  SPV_HUAWEI_subpass_shading: "VK_HUAWEI_subpass_shading",
  SPV_INTEL_shader_integer_functions2: "VK_INTEL_shader_integer_functions2",
  SPV_KHR_compute_shader_derivatives: "VK_KHR_compute_shader_derivatives",
  SPV_KHR_cooperative_matrix: "VK_KHR_cooperative_matrix",
  SPV_KHR_expect_assume: "VK_KHR_shader_expect_assume",
  SPV_KHR_float_controls2: "VK_KHR_shader_float_controls2",
  SPV_KHR_fragment_shader_barycentric: "VK_KHR_fragment_shader_barycentric",
  SPV_KHR_fragment_shading_rate: "VK_KHR_fragment_shading_rate",
  SPV_KHR_maximal_reconvergence: "VK_KHR_shader_maximal_reconvergence",
  SPV_KHR_post_depth_coverage: "VK_EXT_post_depth_coverage",
  SPV_KHR_quad_control: "VK_KHR_shader_quad_control",
  SPV_KHR_ray_cull_mask: "VK_KHR_ray_tracing_maintenance1",
  SPV_KHR_ray_query: "VK_KHR_ray_query",
  SPV_KHR_ray_tracing: "VK_KHR_ray_tracing_pipeline",
  SPV_KHR_ray_tracing_position_fetch: "VK_KHR_ray_tracing_position_fetch",
  SPV_KHR_relaxed_extended_instruction: "VK_KHR_shader_relaxed_extended_instruction",
  SPV_KHR_shader_ballot: "VK_EXT_shader_subgroup_ballot",
  SPV_KHR_shader_clock: "VK_KHR_shader_clock",
  SPV_KHR_subgroup_rotate: "VK_KHR_shader_subgroup_rotate",
  SPV_KHR_subgroup_vote: "VK_EXT_shader_subgroup_vote",
  SPV_KHR_workgroup_memory_explicit_layout: "VK_KHR_workgroup_memory_explicit_layout",
  SPV_NVX_multiview_per_view_attributes: "VK_NVX_multiview_per_view_attributes",
  SPV_NV_cluster_acceleration_structure: "VK_NV_cluster_acceleration_structure",
  SPV_NV_compute_shader_derivatives: "VK_NV_compute_shader_derivatives",
  SPV_NV_cooperative_matrix: "VK_NV_cooperative_matrix",
  SPV_NV_cooperative_matrix2: "VK_NV_cooperative_matrix2",
  SPV_NV_cooperative_vector: "VK_NV_cooperative_vector",
  SPV_NV_fragment_shader_barycentric: "VK_NV_fragment_shader_barycentric",
  SPV_NV_geometry_shader_passthrough: "VK_NV_geometry_shader_passthrough",
  SPV_NV_linear_swept_spheres: "VK_NV_ray_tracing_linear_swept_spheres",
  SPV_NV_mesh_shader: "VK_NV_mesh_shader",
  SPV_NV_raw_access_chains: "VK_NV_raw_access_chains",
  SPV_NV_ray_tracing: "VK_NV_ray_tracing",
  SPV_NV_ray_tracing_motion_blur: "VK_NV_ray_tracing_motion_blur",
  SPV_NV_sample_mask_override_coverage: "VK_NV_sample_mask_override_coverage",
  SPV_NV_shader_atomic_fp16_vector: "VK_NV_shader_atomic_float16_vector",
  SPV_NV_shader_image_footprint: "VK_NV_shader_image_footprint",
  SPV_NV_shader_invocation_reorder: "VK_NV_ray_tracing_invocation_reorder",
  SPV_NV_shader_sm_builtins: "VK_NV_shader_sm_builtins",
  SPV_NV_shader_subgroup_partitioned: "VK_NV_shader_subgroup_partitioned",
  SPV_NV_shading_rate: "VK_NV_shading_rate_image",
  SPV_NV_tensor_addressing: "VK_NV_cooperative_matrix2",
  SPV_NV_viewport_array2: "VK_NV_viewport_array2",
  SPV_QCOM_image_processing: "VK_QCOM_image_processing",
  SPV_QCOM_image_processing2: "VK_QCOM_image_processing2",
};
