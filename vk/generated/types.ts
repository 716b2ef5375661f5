// Written by `deno task generate` from vk.xml 1.4.309. Do not edit.
import type { Handle } from "../../ffi/layout.ts";
import type * as C from "./constants.ts";
/** `VkBaseOutStructure`. */
export type BaseOutStructure = {
  sType?: C.StructureType;
  next?: Record<string, never> | bigint;
};
/** `VkBaseInStructure`. */
export type BaseInStructure = {
  sType?: C.StructureType;
  next?: Record<string, never> | bigint;
};
/** `VkOffset2D`. */
export type Offset2D = {
  x?: number;
  y?: number;
};
/** `VkOffset3D`. */
export type Offset3D = {
  x?: number;
  y?: number;
  z?: number;
};
/** `VkExtent2D`. */
export type Extent2D = {
  width?: number;
  height?: number;
};
/** `VkExtent3D`. */
export type Extent3D = {
  width?: number;
  height?: number;
  depth?: number;
};
/** `VkViewport`. */
export type Viewport = {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  minDepth?: number;
  maxDepth?: number;
};
/** `VkRect2D`. */
export type Rect2D = {
  offset?: Offset2D;
  extent?: Extent2D;
};
/** `VkClearRect`. */
export type ClearRect = {
  rect?: Rect2D;
  baseArrayLayer?: number;
  layerCount?: number;
};
/** `VkComponentMapping`. */
export type ComponentMapping = {
  r?: C.ComponentSwizzle;
  g?: C.ComponentSwizzle;
  b?: C.ComponentSwizzle;
  a?: C.ComponentSwizzle;
};
/** `VkPhysicalDeviceProperties`. */
export type PhysicalDeviceProperties = {
  apiVersion?: number;
  driverVersion?: number;
  vendorID?: number;
  deviceID?: number;
  deviceType?: C.PhysicalDeviceType;
  deviceName?: string;
  pipelineCacheUUID?: ArrayLike<number>;
  limits?: PhysicalDeviceLimits;
  sparseProperties?: PhysicalDeviceSparseProperties;
};
/** `VkExtensionProperties`. */
export type ExtensionProperties = {
  extensionName?: string;
  specVersion?: number;
};
/** `VkLayerProperties`. */
export type LayerProperties = {
  layerName?: string;
  specVersion?: number;
  implementationVersion?: number;
  description?: string;
};
/** `VkApplicationInfo`. */
export type ApplicationInfo = {
  next?: Record<string, never> | bigint;
  applicationName?: string;
  applicationVersion?: number;
  engineName?: string;
  engineVersion?: number;
  apiVersion?: number;
};
/** `VkAllocationCallbacks`. */
export type AllocationCallbacks = {
  userData?: bigint;
  pfnAllocation?: bigint;
  pfnReallocation?: bigint;
  pfnFree?: bigint;
  pfnInternalAllocation?: bigint;
  pfnInternalFree?: bigint;
};
/** `VkDeviceQueueCreateInfo`. */
export type DeviceQueueCreateInfo = {
  next?: { DeviceQueueGlobalPriorityCreateInfo?: DeviceQueueGlobalPriorityCreateInfo; DeviceQueueShaderCoreControlCreateInfoARM?: DeviceQueueShaderCoreControlCreateInfoARM; DeviceQueueGlobalPriorityCreateInfoKHR?: DeviceQueueGlobalPriorityCreateInfoKHR; DeviceQueueGlobalPriorityCreateInfoEXT?: DeviceQueueGlobalPriorityCreateInfoEXT } | bigint;
  flags?: C.DeviceQueueCreate;
  queueFamilyIndex?: number;
  queueCount?: number;
  queuePriorities?: ArrayLike<number> | bigint;
};
/** `VkDeviceCreateInfo`. */
export type DeviceCreateInfo = {
  next?: { PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsFeaturesNV; PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV; DevicePrivateDataCreateInfo?: DevicePrivateDataCreateInfo | readonly DevicePrivateDataCreateInfo[]; PhysicalDevicePrivateDataFeatures?: PhysicalDevicePrivateDataFeatures; PhysicalDeviceClusterAccelerationStructureFeaturesNV?: PhysicalDeviceClusterAccelerationStructureFeaturesNV; PhysicalDeviceFeatures2?: PhysicalDeviceFeatures2; PhysicalDeviceVariablePointersFeatures?: PhysicalDeviceVariablePointersFeatures; PhysicalDeviceMultiviewFeatures?: PhysicalDeviceMultiviewFeatures; DeviceGroupDeviceCreateInfo?: DeviceGroupDeviceCreateInfo; PhysicalDevicePresentIdFeaturesKHR?: PhysicalDevicePresentIdFeaturesKHR; PhysicalDevicePresentWaitFeaturesKHR?: PhysicalDevicePresentWaitFeaturesKHR; PhysicalDevice16BitStorageFeatures?: PhysicalDevice16BitStorageFeatures; PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: PhysicalDeviceShaderSubgroupExtendedTypesFeatures; PhysicalDeviceSamplerYcbcrConversionFeatures?: PhysicalDeviceSamplerYcbcrConversionFeatures; PhysicalDeviceProtectedMemoryFeatures?: PhysicalDeviceProtectedMemoryFeatures; PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: PhysicalDeviceBlendOperationAdvancedFeaturesEXT; PhysicalDeviceMultiDrawFeaturesEXT?: PhysicalDeviceMultiDrawFeaturesEXT; PhysicalDeviceInlineUniformBlockFeatures?: PhysicalDeviceInlineUniformBlockFeatures; PhysicalDeviceMaintenance4Features?: PhysicalDeviceMaintenance4Features; PhysicalDeviceMaintenance5Features?: PhysicalDeviceMaintenance5Features; PhysicalDeviceMaintenance6Features?: PhysicalDeviceMaintenance6Features; PhysicalDeviceMaintenance7FeaturesKHR?: PhysicalDeviceMaintenance7FeaturesKHR; PhysicalDeviceMaintenance8FeaturesKHR?: PhysicalDeviceMaintenance8FeaturesKHR; PhysicalDeviceShaderDrawParametersFeatures?: PhysicalDeviceShaderDrawParametersFeatures; PhysicalDeviceShaderFloat16Int8Features?: PhysicalDeviceShaderFloat16Int8Features; PhysicalDeviceHostQueryResetFeatures?: PhysicalDeviceHostQueryResetFeatures; PhysicalDeviceGlobalPriorityQueryFeatures?: PhysicalDeviceGlobalPriorityQueryFeatures; PhysicalDeviceDeviceMemoryReportFeaturesEXT?: PhysicalDeviceDeviceMemoryReportFeaturesEXT; DeviceDeviceMemoryReportCreateInfoEXT?: DeviceDeviceMemoryReportCreateInfoEXT | readonly DeviceDeviceMemoryReportCreateInfoEXT[]; PhysicalDeviceDescriptorIndexingFeatures?: PhysicalDeviceDescriptorIndexingFeatures; PhysicalDeviceTimelineSemaphoreFeatures?: PhysicalDeviceTimelineSemaphoreFeatures; PhysicalDevice8BitStorageFeatures?: PhysicalDevice8BitStorageFeatures; PhysicalDeviceConditionalRenderingFeaturesEXT?: PhysicalDeviceConditionalRenderingFeaturesEXT; PhysicalDeviceVulkanMemoryModelFeatures?: PhysicalDeviceVulkanMemoryModelFeatures; PhysicalDeviceShaderAtomicInt64Features?: PhysicalDeviceShaderAtomicInt64Features; PhysicalDeviceShaderAtomicFloatFeaturesEXT?: PhysicalDeviceShaderAtomicFloatFeaturesEXT; PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: PhysicalDeviceShaderAtomicFloat2FeaturesEXT; PhysicalDeviceVertexAttributeDivisorFeatures?: PhysicalDeviceVertexAttributeDivisorFeatures; PhysicalDeviceASTCDecodeFeaturesEXT?: PhysicalDeviceASTCDecodeFeaturesEXT; PhysicalDeviceTransformFeedbackFeaturesEXT?: PhysicalDeviceTransformFeedbackFeaturesEXT; PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: PhysicalDeviceRepresentativeFragmentTestFeaturesNV; PhysicalDeviceExclusiveScissorFeaturesNV?: PhysicalDeviceExclusiveScissorFeaturesNV; PhysicalDeviceCornerSampledImageFeaturesNV?: PhysicalDeviceCornerSampledImageFeaturesNV; PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: PhysicalDeviceComputeShaderDerivativesFeaturesKHR; PhysicalDeviceShaderImageFootprintFeaturesNV?: PhysicalDeviceShaderImageFootprintFeaturesNV; PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV; PhysicalDeviceCopyMemoryIndirectFeaturesNV?: PhysicalDeviceCopyMemoryIndirectFeaturesNV; PhysicalDeviceMemoryDecompressionFeaturesNV?: PhysicalDeviceMemoryDecompressionFeaturesNV; PhysicalDeviceShadingRateImageFeaturesNV?: PhysicalDeviceShadingRateImageFeaturesNV; PhysicalDeviceInvocationMaskFeaturesHUAWEI?: PhysicalDeviceInvocationMaskFeaturesHUAWEI; PhysicalDeviceMeshShaderFeaturesNV?: PhysicalDeviceMeshShaderFeaturesNV; PhysicalDeviceMeshShaderFeaturesEXT?: PhysicalDeviceMeshShaderFeaturesEXT; PhysicalDeviceAccelerationStructureFeaturesKHR?: PhysicalDeviceAccelerationStructureFeaturesKHR; PhysicalDeviceRayTracingPipelineFeaturesKHR?: PhysicalDeviceRayTracingPipelineFeaturesKHR; PhysicalDeviceRayQueryFeaturesKHR?: PhysicalDeviceRayQueryFeaturesKHR; PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: PhysicalDeviceRayTracingMaintenance1FeaturesKHR; DeviceMemoryOverallocationCreateInfoAMD?: DeviceMemoryOverallocationCreateInfoAMD; PhysicalDeviceFragmentDensityMapFeaturesEXT?: PhysicalDeviceFragmentDensityMapFeaturesEXT; PhysicalDeviceFragmentDensityMap2FeaturesEXT?: PhysicalDeviceFragmentDensityMap2FeaturesEXT; PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM?: PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM; PhysicalDeviceScalarBlockLayoutFeatures?: PhysicalDeviceScalarBlockLayoutFeatures; PhysicalDeviceUniformBufferStandardLayoutFeatures?: PhysicalDeviceUniformBufferStandardLayoutFeatures; PhysicalDeviceDepthClipEnableFeaturesEXT?: PhysicalDeviceDepthClipEnableFeaturesEXT; PhysicalDeviceMemoryPriorityFeaturesEXT?: PhysicalDeviceMemoryPriorityFeaturesEXT; PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT; PhysicalDeviceBufferDeviceAddressFeatures?: PhysicalDeviceBufferDeviceAddressFeatures; PhysicalDeviceBufferDeviceAddressFeaturesEXT?: PhysicalDeviceBufferDeviceAddressFeaturesEXT; PhysicalDeviceImagelessFramebufferFeatures?: PhysicalDeviceImagelessFramebufferFeatures; PhysicalDeviceTextureCompressionASTCHDRFeatures?: PhysicalDeviceTextureCompressionASTCHDRFeatures; PhysicalDeviceCooperativeMatrixFeaturesNV?: PhysicalDeviceCooperativeMatrixFeaturesNV; PhysicalDeviceYcbcrImageArraysFeaturesEXT?: PhysicalDeviceYcbcrImageArraysFeaturesEXT; PhysicalDevicePresentBarrierFeaturesNV?: PhysicalDevicePresentBarrierFeaturesNV; PhysicalDevicePerformanceQueryFeaturesKHR?: PhysicalDevicePerformanceQueryFeaturesKHR; PhysicalDeviceCoverageReductionModeFeaturesNV?: PhysicalDeviceCoverageReductionModeFeaturesNV; PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL; PhysicalDeviceShaderClockFeaturesKHR?: PhysicalDeviceShaderClockFeaturesKHR; PhysicalDeviceIndexTypeUint8Features?: PhysicalDeviceIndexTypeUint8Features; PhysicalDeviceShaderSMBuiltinsFeaturesNV?: PhysicalDeviceShaderSMBuiltinsFeaturesNV; PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: PhysicalDeviceFragmentShaderInterlockFeaturesEXT; PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: PhysicalDeviceSeparateDepthStencilLayoutsFeatures; PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT; PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: PhysicalDevicePipelineExecutablePropertiesFeaturesKHR; PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: PhysicalDeviceShaderDemoteToHelperInvocationFeatures; PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: PhysicalDeviceTexelBufferAlignmentFeaturesEXT; PhysicalDeviceSubgroupSizeControlFeatures?: PhysicalDeviceSubgroupSizeControlFeatures; PhysicalDeviceLineRasterizationFeatures?: PhysicalDeviceLineRasterizationFeatures; PhysicalDevicePipelineCreationCacheControlFeatures?: PhysicalDevicePipelineCreationCacheControlFeatures; PhysicalDeviceVulkan11Features?: PhysicalDeviceVulkan11Features; PhysicalDeviceVulkan12Features?: PhysicalDeviceVulkan12Features; PhysicalDeviceVulkan13Features?: PhysicalDeviceVulkan13Features; PhysicalDeviceVulkan14Features?: PhysicalDeviceVulkan14Features; PhysicalDeviceCoherentMemoryFeaturesAMD?: PhysicalDeviceCoherentMemoryFeaturesAMD; PhysicalDeviceCustomBorderColorFeaturesEXT?: PhysicalDeviceCustomBorderColorFeaturesEXT; PhysicalDeviceBorderColorSwizzleFeaturesEXT?: PhysicalDeviceBorderColorSwizzleFeaturesEXT; PhysicalDeviceExtendedDynamicStateFeaturesEXT?: PhysicalDeviceExtendedDynamicStateFeaturesEXT; PhysicalDeviceExtendedDynamicState2FeaturesEXT?: PhysicalDeviceExtendedDynamicState2FeaturesEXT; PhysicalDeviceExtendedDynamicState3FeaturesEXT?: PhysicalDeviceExtendedDynamicState3FeaturesEXT; PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: PhysicalDevicePartitionedAccelerationStructureFeaturesNV; PhysicalDeviceDiagnosticsConfigFeaturesNV?: PhysicalDeviceDiagnosticsConfigFeaturesNV; DeviceDiagnosticsConfigCreateInfoNV?: DeviceDiagnosticsConfigCreateInfoNV; PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures; PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR; PhysicalDeviceRobustness2FeaturesEXT?: PhysicalDeviceRobustness2FeaturesEXT; PhysicalDeviceImageRobustnessFeatures?: PhysicalDeviceImageRobustnessFeatures; PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR; PhysicalDevicePortabilitySubsetFeaturesKHR?: PhysicalDevicePortabilitySubsetFeaturesKHR; PhysicalDevice4444FormatsFeaturesEXT?: PhysicalDevice4444FormatsFeaturesEXT; PhysicalDeviceSubpassShadingFeaturesHUAWEI?: PhysicalDeviceSubpassShadingFeaturesHUAWEI; PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: PhysicalDeviceClusterCullingShaderFeaturesHUAWEI; PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: PhysicalDeviceShaderImageAtomicInt64FeaturesEXT; PhysicalDeviceFragmentShadingRateFeaturesKHR?: PhysicalDeviceFragmentShadingRateFeaturesKHR; PhysicalDeviceShaderTerminateInvocationFeatures?: PhysicalDeviceShaderTerminateInvocationFeatures; PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: PhysicalDeviceFragmentShadingRateEnumsFeaturesNV; PhysicalDeviceImage2DViewOf3DFeaturesEXT?: PhysicalDeviceImage2DViewOf3DFeaturesEXT; PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: PhysicalDeviceImageSlicedViewOf3DFeaturesEXT; PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT; PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: PhysicalDeviceLegacyVertexAttributesFeaturesEXT; PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: PhysicalDeviceMutableDescriptorTypeFeaturesEXT; PhysicalDeviceDepthClipControlFeaturesEXT?: PhysicalDeviceDepthClipControlFeaturesEXT; PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT; PhysicalDeviceDepthClampControlFeaturesEXT?: PhysicalDeviceDepthClampControlFeaturesEXT; PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: PhysicalDeviceVertexInputDynamicStateFeaturesEXT; PhysicalDeviceExternalMemoryRDMAFeaturesNV?: PhysicalDeviceExternalMemoryRDMAFeaturesNV; PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR; PhysicalDeviceColorWriteEnableFeaturesEXT?: PhysicalDeviceColorWriteEnableFeaturesEXT; PhysicalDeviceSynchronization2Features?: PhysicalDeviceSynchronization2Features; PhysicalDeviceHostImageCopyFeatures?: PhysicalDeviceHostImageCopyFeatures; PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT; PhysicalDeviceLegacyDitheringFeaturesEXT?: PhysicalDeviceLegacyDitheringFeaturesEXT; PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT; PhysicalDevicePipelineProtectedAccessFeatures?: PhysicalDevicePipelineProtectedAccessFeatures; PhysicalDeviceVideoMaintenance1FeaturesKHR?: PhysicalDeviceVideoMaintenance1FeaturesKHR; PhysicalDeviceVideoMaintenance2FeaturesKHR?: PhysicalDeviceVideoMaintenance2FeaturesKHR; PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR; PhysicalDeviceVideoEncodeAV1FeaturesKHR?: PhysicalDeviceVideoEncodeAV1FeaturesKHR; PhysicalDeviceInheritedViewportScissorFeaturesNV?: PhysicalDeviceInheritedViewportScissorFeaturesNV; PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT; PhysicalDeviceProvokingVertexFeaturesEXT?: PhysicalDeviceProvokingVertexFeaturesEXT; PhysicalDeviceDescriptorBufferFeaturesEXT?: PhysicalDeviceDescriptorBufferFeaturesEXT; PhysicalDeviceShaderIntegerDotProductFeatures?: PhysicalDeviceShaderIntegerDotProductFeatures; PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR; PhysicalDeviceRayTracingMotionBlurFeaturesNV?: PhysicalDeviceRayTracingMotionBlurFeaturesNV; PhysicalDeviceRayTracingValidationFeaturesNV?: PhysicalDeviceRayTracingValidationFeaturesNV; PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV; PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: PhysicalDeviceRGBA10X6FormatsFeaturesEXT; PhysicalDeviceDynamicRenderingFeatures?: PhysicalDeviceDynamicRenderingFeatures; PhysicalDeviceImageViewMinLodFeaturesEXT?: PhysicalDeviceImageViewMinLodFeaturesEXT; PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT; PhysicalDeviceLinearColorAttachmentFeaturesNV?: PhysicalDeviceLinearColorAttachmentFeaturesNV; PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT; PhysicalDevicePipelineBinaryFeaturesKHR?: PhysicalDevicePipelineBinaryFeaturesKHR; DevicePipelineBinaryInternalCacheControlKHR?: DevicePipelineBinaryInternalCacheControlKHR; PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE; PhysicalDeviceNestedCommandBufferFeaturesEXT?: PhysicalDeviceNestedCommandBufferFeaturesEXT; PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: PhysicalDeviceShaderModuleIdentifierFeaturesEXT; PhysicalDeviceImageCompressionControlFeaturesEXT?: PhysicalDeviceImageCompressionControlFeaturesEXT; PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT; PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: PhysicalDeviceSubpassMergeFeedbackFeaturesEXT; PhysicalDeviceOpacityMicromapFeaturesEXT?: PhysicalDeviceOpacityMicromapFeaturesEXT; PhysicalDeviceDisplacementMicromapFeaturesNV?: PhysicalDeviceDisplacementMicromapFeaturesNV; PhysicalDevicePipelinePropertiesFeaturesEXT?: PhysicalDevicePipelinePropertiesFeaturesEXT; PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD; PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: PhysicalDeviceNonSeamlessCubeMapFeaturesEXT; PhysicalDevicePipelineRobustnessFeatures?: PhysicalDevicePipelineRobustnessFeatures; PhysicalDeviceImageProcessingFeaturesQCOM?: PhysicalDeviceImageProcessingFeaturesQCOM; PhysicalDeviceTilePropertiesFeaturesQCOM?: PhysicalDeviceTilePropertiesFeaturesQCOM; PhysicalDeviceAmigoProfilingFeaturesSEC?: PhysicalDeviceAmigoProfilingFeaturesSEC; PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT; PhysicalDeviceAddressBindingReportFeaturesEXT?: PhysicalDeviceAddressBindingReportFeaturesEXT; PhysicalDeviceOpticalFlowFeaturesNV?: PhysicalDeviceOpticalFlowFeaturesNV; PhysicalDeviceFaultFeaturesEXT?: PhysicalDeviceFaultFeaturesEXT; PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT; PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: PhysicalDeviceShaderCoreBuiltinsFeaturesARM; PhysicalDeviceFrameBoundaryFeaturesEXT?: PhysicalDeviceFrameBoundaryFeaturesEXT; PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT; PhysicalDeviceSwapchainMaintenance1FeaturesEXT?: PhysicalDeviceSwapchainMaintenance1FeaturesEXT; PhysicalDeviceDepthBiasControlFeaturesEXT?: PhysicalDeviceDepthBiasControlFeaturesEXT; PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: PhysicalDeviceRayTracingInvocationReorderFeaturesNV; PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV; PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM; PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: PhysicalDeviceRayTracingPositionFetchFeaturesKHR; PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM; PhysicalDeviceShaderObjectFeaturesEXT?: PhysicalDeviceShaderObjectFeaturesEXT; PhysicalDeviceShaderTileImageFeaturesEXT?: PhysicalDeviceShaderTileImageFeaturesEXT; PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX?: PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX; PhysicalDeviceCooperativeMatrixFeaturesKHR?: PhysicalDeviceCooperativeMatrixFeaturesKHR; PhysicalDeviceShaderEnqueueFeaturesAMDX?: PhysicalDeviceShaderEnqueueFeaturesAMDX; PhysicalDeviceAntiLagFeaturesAMD?: PhysicalDeviceAntiLagFeaturesAMD; PhysicalDeviceCubicClampFeaturesQCOM?: PhysicalDeviceCubicClampFeaturesQCOM; PhysicalDeviceYcbcrDegammaFeaturesQCOM?: PhysicalDeviceYcbcrDegammaFeaturesQCOM; PhysicalDeviceCubicWeightsFeaturesQCOM?: PhysicalDeviceCubicWeightsFeaturesQCOM; PhysicalDeviceImageProcessing2FeaturesQCOM?: PhysicalDeviceImageProcessing2FeaturesQCOM; PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: PhysicalDeviceDescriptorPoolOverallocationFeaturesNV; PhysicalDevicePerStageDescriptorSetFeaturesNV?: PhysicalDevicePerStageDescriptorSetFeaturesNV; PhysicalDeviceExternalFormatResolveFeaturesANDROID?: PhysicalDeviceExternalFormatResolveFeaturesANDROID; PhysicalDeviceCudaKernelLaunchFeaturesNV?: PhysicalDeviceCudaKernelLaunchFeaturesNV; DeviceQueueShaderCoreControlCreateInfoARM?: DeviceQueueShaderCoreControlCreateInfoARM; PhysicalDeviceSchedulingControlsFeaturesARM?: PhysicalDeviceSchedulingControlsFeaturesARM; PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: PhysicalDeviceRelaxedLineRasterizationFeaturesIMG; PhysicalDeviceRenderPassStripedFeaturesARM?: PhysicalDeviceRenderPassStripedFeaturesARM; PhysicalDevicePipelineOpacityMicromapFeaturesARM?: PhysicalDevicePipelineOpacityMicromapFeaturesARM; PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR; PhysicalDeviceShaderSubgroupRotateFeatures?: PhysicalDeviceShaderSubgroupRotateFeatures; PhysicalDeviceShaderExpectAssumeFeatures?: PhysicalDeviceShaderExpectAssumeFeatures; PhysicalDeviceShaderFloatControls2Features?: PhysicalDeviceShaderFloatControls2Features; PhysicalDeviceDynamicRenderingLocalReadFeatures?: PhysicalDeviceDynamicRenderingLocalReadFeatures; PhysicalDeviceShaderQuadControlFeaturesKHR?: PhysicalDeviceShaderQuadControlFeaturesKHR; PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV; PhysicalDeviceMapMemoryPlacedFeaturesEXT?: PhysicalDeviceMapMemoryPlacedFeaturesEXT; PhysicalDeviceRawAccessChainsFeaturesNV?: PhysicalDeviceRawAccessChainsFeaturesNV; PhysicalDeviceCommandBufferInheritanceFeaturesNV?: PhysicalDeviceCommandBufferInheritanceFeaturesNV; PhysicalDeviceImageAlignmentControlFeaturesMESA?: PhysicalDeviceImageAlignmentControlFeaturesMESA; PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: PhysicalDeviceShaderReplicatedCompositesFeaturesEXT; PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT?: PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT; PhysicalDeviceCooperativeMatrix2FeaturesNV?: PhysicalDeviceCooperativeMatrix2FeaturesNV; PhysicalDeviceHdrVividFeaturesHUAWEI?: PhysicalDeviceHdrVividFeaturesHUAWEI; PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: PhysicalDeviceVertexAttributeRobustnessFeaturesEXT; PhysicalDeviceDepthClampZeroOneFeaturesKHR?: PhysicalDeviceDepthClampZeroOneFeaturesKHR; PhysicalDeviceCooperativeVectorFeaturesNV?: PhysicalDeviceCooperativeVectorFeaturesNV; PhysicalDevicePresentMeteringFeaturesNV?: PhysicalDevicePresentMeteringFeaturesNV; DevicePrivateDataCreateInfoEXT?: DevicePrivateDataCreateInfoEXT | readonly DevicePrivateDataCreateInfoEXT[]; PhysicalDevicePrivateDataFeaturesEXT?: PhysicalDevicePrivateDataFeaturesEXT; PhysicalDeviceFeatures2KHR?: PhysicalDeviceFeatures2KHR; PhysicalDeviceVariablePointersFeaturesKHR?: PhysicalDeviceVariablePointersFeaturesKHR; PhysicalDeviceVariablePointerFeaturesKHR?: PhysicalDeviceVariablePointerFeaturesKHR; PhysicalDeviceVariablePointerFeatures?: PhysicalDeviceVariablePointerFeatures; PhysicalDeviceMultiviewFeaturesKHR?: PhysicalDeviceMultiviewFeaturesKHR; DeviceGroupDeviceCreateInfoKHR?: DeviceGroupDeviceCreateInfoKHR; PhysicalDevice16BitStorageFeaturesKHR?: PhysicalDevice16BitStorageFeaturesKHR; PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR?: PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR; PhysicalDeviceSamplerYcbcrConversionFeaturesKHR?: PhysicalDeviceSamplerYcbcrConversionFeaturesKHR; PhysicalDeviceInlineUniformBlockFeaturesEXT?: PhysicalDeviceInlineUniformBlockFeaturesEXT; PhysicalDeviceMaintenance4FeaturesKHR?: PhysicalDeviceMaintenance4FeaturesKHR; PhysicalDeviceMaintenance5FeaturesKHR?: PhysicalDeviceMaintenance5FeaturesKHR; PhysicalDeviceMaintenance6FeaturesKHR?: PhysicalDeviceMaintenance6FeaturesKHR; PhysicalDeviceShaderDrawParameterFeatures?: PhysicalDeviceShaderDrawParameterFeatures; PhysicalDeviceShaderFloat16Int8FeaturesKHR?: PhysicalDeviceShaderFloat16Int8FeaturesKHR; PhysicalDeviceFloat16Int8FeaturesKHR?: PhysicalDeviceFloat16Int8FeaturesKHR; PhysicalDeviceHostQueryResetFeaturesEXT?: PhysicalDeviceHostQueryResetFeaturesEXT; PhysicalDeviceGlobalPriorityQueryFeaturesKHR?: PhysicalDeviceGlobalPriorityQueryFeaturesKHR; PhysicalDeviceGlobalPriorityQueryFeaturesEXT?: PhysicalDeviceGlobalPriorityQueryFeaturesEXT; PhysicalDeviceDescriptorIndexingFeaturesEXT?: PhysicalDeviceDescriptorIndexingFeaturesEXT; PhysicalDeviceTimelineSemaphoreFeaturesKHR?: PhysicalDeviceTimelineSemaphoreFeaturesKHR; PhysicalDevice8BitStorageFeaturesKHR?: PhysicalDevice8BitStorageFeaturesKHR; PhysicalDeviceVulkanMemoryModelFeaturesKHR?: PhysicalDeviceVulkanMemoryModelFeaturesKHR; PhysicalDeviceShaderAtomicInt64FeaturesKHR?: PhysicalDeviceShaderAtomicInt64FeaturesKHR; PhysicalDeviceVertexAttributeDivisorFeaturesKHR?: PhysicalDeviceVertexAttributeDivisorFeaturesKHR; PhysicalDeviceVertexAttributeDivisorFeaturesEXT?: PhysicalDeviceVertexAttributeDivisorFeaturesEXT; PhysicalDeviceComputeShaderDerivativesFeaturesNV?: PhysicalDeviceComputeShaderDerivativesFeaturesNV; PhysicalDeviceFragmentShaderBarycentricFeaturesNV?: PhysicalDeviceFragmentShaderBarycentricFeaturesNV; PhysicalDeviceScalarBlockLayoutFeaturesEXT?: PhysicalDeviceScalarBlockLayoutFeaturesEXT; PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR?: PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR; PhysicalDeviceBufferDeviceAddressFeaturesKHR?: PhysicalDeviceBufferDeviceAddressFeaturesKHR; PhysicalDeviceBufferAddressFeaturesEXT?: PhysicalDeviceBufferAddressFeaturesEXT; PhysicalDeviceImagelessFramebufferFeaturesKHR?: PhysicalDeviceImagelessFramebufferFeaturesKHR; PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT?: PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT; PhysicalDeviceIndexTypeUint8FeaturesKHR?: PhysicalDeviceIndexTypeUint8FeaturesKHR; PhysicalDeviceIndexTypeUint8FeaturesEXT?: PhysicalDeviceIndexTypeUint8FeaturesEXT; PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR?: PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR; PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT?: PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT; PhysicalDeviceSubgroupSizeControlFeaturesEXT?: PhysicalDeviceSubgroupSizeControlFeaturesEXT; PhysicalDeviceLineRasterizationFeaturesKHR?: PhysicalDeviceLineRasterizationFeaturesKHR; PhysicalDeviceLineRasterizationFeaturesEXT?: PhysicalDeviceLineRasterizationFeaturesEXT; PhysicalDevicePipelineCreationCacheControlFeaturesEXT?: PhysicalDevicePipelineCreationCacheControlFeaturesEXT; PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR; PhysicalDeviceImageRobustnessFeaturesEXT?: PhysicalDeviceImageRobustnessFeaturesEXT; PhysicalDeviceShaderTerminateInvocationFeaturesKHR?: PhysicalDeviceShaderTerminateInvocationFeaturesKHR; PhysicalDeviceMutableDescriptorTypeFeaturesVALVE?: PhysicalDeviceMutableDescriptorTypeFeaturesVALVE; PhysicalDeviceSynchronization2FeaturesKHR?: PhysicalDeviceSynchronization2FeaturesKHR; PhysicalDeviceHostImageCopyFeaturesEXT?: PhysicalDeviceHostImageCopyFeaturesEXT; PhysicalDevicePipelineProtectedAccessFeaturesEXT?: PhysicalDevicePipelineProtectedAccessFeaturesEXT; PhysicalDeviceShaderIntegerDotProductFeaturesKHR?: PhysicalDeviceShaderIntegerDotProductFeaturesKHR; PhysicalDeviceDynamicRenderingFeaturesKHR?: PhysicalDeviceDynamicRenderingFeaturesKHR; PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM; PhysicalDevicePipelineRobustnessFeaturesEXT?: PhysicalDevicePipelineRobustnessFeaturesEXT; PhysicalDeviceDepthClampZeroOneFeaturesEXT?: PhysicalDeviceDepthClampZeroOneFeaturesEXT; PhysicalDeviceShaderSubgroupRotateFeaturesKHR?: PhysicalDeviceShaderSubgroupRotateFeaturesKHR; PhysicalDeviceShaderExpectAssumeFeaturesKHR?: PhysicalDeviceShaderExpectAssumeFeaturesKHR; PhysicalDeviceShaderFloatControls2FeaturesKHR?: PhysicalDeviceShaderFloatControls2FeaturesKHR; PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR?: PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR } | bigint;
  flags?: number;
  queueCreateInfoCount?: number;
  queueCreateInfos?: readonly DeviceQueueCreateInfo[] | bigint;
  enabledLayerCount?: number;
  enabledLayerNames?: readonly string[] | bigint;
  enabledExtensionCount?: number;
  enabledExtensionNames?: readonly string[] | bigint;
  enabledFeatures?: PhysicalDeviceFeatures | bigint;
};
/** `VkInstanceCreateInfo`. */
export type InstanceCreateInfo = {
  next?: { DebugReportCallbackCreateInfoEXT?: DebugReportCallbackCreateInfoEXT; ValidationFlagsEXT?: ValidationFlagsEXT; ValidationFeaturesEXT?: ValidationFeaturesEXT; LayerSettingsCreateInfoEXT?: LayerSettingsCreateInfoEXT | readonly LayerSettingsCreateInfoEXT[]; DebugUtilsMessengerCreateInfoEXT?: DebugUtilsMessengerCreateInfoEXT | readonly DebugUtilsMessengerCreateInfoEXT[]; ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; DirectDriverLoadingListLUNARG?: DirectDriverLoadingListLUNARG } | bigint;
  flags?: C.InstanceCreate;
  applicationInfo?: ApplicationInfo | bigint;
  enabledLayerCount?: number;
  enabledLayerNames?: readonly string[] | bigint;
  enabledExtensionCount?: number;
  enabledExtensionNames?: readonly string[] | bigint;
};
/** `VkQueueFamilyProperties`. */
export type QueueFamilyProperties = {
  queueFlags?: C.QueueFlags;
  queueCount?: number;
  timestampValidBits?: number;
  minImageTransferGranularity?: Extent3D;
};
/** `VkPhysicalDeviceMemoryProperties`. */
export type PhysicalDeviceMemoryProperties = {
  memoryTypeCount?: number;
  memoryTypes?: readonly MemoryType[];
  memoryHeapCount?: number;
  memoryHeaps?: readonly MemoryHeap[];
};
/** `VkMemoryAllocateInfo`. */
export type MemoryAllocateInfo = {
  next?: { DedicatedAllocationMemoryAllocateInfoNV?: DedicatedAllocationMemoryAllocateInfoNV; ExportMemoryAllocateInfoNV?: ExportMemoryAllocateInfoNV; ImportMemoryWin32HandleInfoNV?: ImportMemoryWin32HandleInfoNV; ExportMemoryWin32HandleInfoNV?: ExportMemoryWin32HandleInfoNV; ExportMemoryAllocateInfo?: ExportMemoryAllocateInfo; ImportMemoryWin32HandleInfoKHR?: ImportMemoryWin32HandleInfoKHR; ExportMemoryWin32HandleInfoKHR?: ExportMemoryWin32HandleInfoKHR; ImportMemoryZirconHandleInfoFUCHSIA?: ImportMemoryZirconHandleInfoFUCHSIA; ImportMemoryFdInfoKHR?: ImportMemoryFdInfoKHR; ImportMemoryMetalHandleInfoEXT?: ImportMemoryMetalHandleInfoEXT; MemoryAllocateFlagsInfo?: MemoryAllocateFlagsInfo; MemoryDedicatedAllocateInfo?: MemoryDedicatedAllocateInfo; ImportMemoryHostPointerInfoEXT?: ImportMemoryHostPointerInfoEXT; ImportAndroidHardwareBufferInfoANDROID?: ImportAndroidHardwareBufferInfoANDROID; MemoryPriorityAllocateInfoEXT?: MemoryPriorityAllocateInfoEXT; MemoryOpaqueCaptureAddressAllocateInfo?: MemoryOpaqueCaptureAddressAllocateInfo; ImportMemoryBufferCollectionFUCHSIA?: ImportMemoryBufferCollectionFUCHSIA; ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; ImportMetalBufferInfoEXT?: ImportMetalBufferInfoEXT; ImportScreenBufferInfoQNX?: ImportScreenBufferInfoQNX; ExportMemoryAllocateInfoKHR?: ExportMemoryAllocateInfoKHR; MemoryAllocateFlagsInfoKHR?: MemoryAllocateFlagsInfoKHR; MemoryDedicatedAllocateInfoKHR?: MemoryDedicatedAllocateInfoKHR; MemoryOpaqueCaptureAddressAllocateInfoKHR?: MemoryOpaqueCaptureAddressAllocateInfoKHR } | bigint;
  allocationSize?: number;
  memoryTypeIndex?: number;
};
/** `VkMemoryRequirements`. */
export type MemoryRequirements = {
  size?: number;
  alignment?: number;
  memoryTypeBits?: number;
};
/** `VkSparseImageFormatProperties`. */
export type SparseImageFormatProperties = {
  aspectMask?: C.ImageAspect;
  imageGranularity?: Extent3D;
  flags?: C.SparseImageFormat;
};
/** `VkSparseImageMemoryRequirements`. */
export type SparseImageMemoryRequirements = {
  formatProperties?: SparseImageFormatProperties;
  imageMipTailFirstLod?: number;
  imageMipTailSize?: number;
  imageMipTailOffset?: number;
  imageMipTailStride?: number;
};
/** `VkMemoryType`. */
export type MemoryType = {
  propertyFlags?: C.MemoryProperty;
  heapIndex?: number;
};
/** `VkMemoryHeap`. */
export type MemoryHeap = {
  size?: number;
  flags?: C.MemoryHeapFlags;
};
/** `VkMappedMemoryRange`. */
export type MappedMemoryRange = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  offset?: number;
  size?: number;
};
/** `VkFormatProperties`. */
export type FormatProperties = {
  linearTilingFeatures?: C.FormatFeature;
  optimalTilingFeatures?: C.FormatFeature;
  bufferFeatures?: C.FormatFeature;
};
/** `VkImageFormatProperties`. */
export type ImageFormatProperties = {
  maxExtent?: Extent3D;
  maxMipLevels?: number;
  maxArrayLayers?: number;
  sampleCounts?: C.SampleCount;
  maxResourceSize?: number;
};
/** `VkDescriptorBufferInfo`. */
export type DescriptorBufferInfo = {
  buffer?: Handle<"Buffer">;
  offset?: number;
  range?: number;
};
/** `VkDescriptorImageInfo`. */
export type DescriptorImageInfo = {
  sampler?: Handle<"Sampler">;
  imageView?: Handle<"ImageView">;
  imageLayout?: C.ImageLayout;
};
/** `VkWriteDescriptorSet`. */
export type WriteDescriptorSet = {
  next?: { WriteDescriptorSetInlineUniformBlock?: WriteDescriptorSetInlineUniformBlock; WriteDescriptorSetAccelerationStructureKHR?: WriteDescriptorSetAccelerationStructureKHR; WriteDescriptorSetAccelerationStructureNV?: WriteDescriptorSetAccelerationStructureNV; WriteDescriptorSetPartitionedAccelerationStructureNV?: WriteDescriptorSetPartitionedAccelerationStructureNV; WriteDescriptorSetInlineUniformBlockEXT?: WriteDescriptorSetInlineUniformBlockEXT } | bigint;
  dstSet?: Handle<"DescriptorSet">;
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
  descriptorType?: C.DescriptorType;
  imageInfo?: readonly DescriptorImageInfo[] | bigint;
  bufferInfo?: readonly DescriptorBufferInfo[] | bigint;
  texelBufferView?: readonly Handle<"BufferView">[] | bigint;
};
/** `VkCopyDescriptorSet`. */
export type CopyDescriptorSet = {
  next?: Record<string, never> | bigint;
  srcSet?: Handle<"DescriptorSet">;
  srcBinding?: number;
  srcArrayElement?: number;
  dstSet?: Handle<"DescriptorSet">;
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
};
/** `VkBufferUsageFlags2CreateInfo`. */
export type BufferUsageFlags2CreateInfo = {
  next?: Record<string, never> | bigint;
  usage?: C.BufferUsage2;
};
/** `VkBufferCreateInfo`. */
export type BufferCreateInfo = {
  next?: { BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo; DedicatedAllocationBufferCreateInfoNV?: DedicatedAllocationBufferCreateInfoNV; ExternalMemoryBufferCreateInfo?: ExternalMemoryBufferCreateInfo; BufferOpaqueCaptureAddressCreateInfo?: BufferOpaqueCaptureAddressCreateInfo; BufferDeviceAddressCreateInfoEXT?: BufferDeviceAddressCreateInfoEXT; VideoProfileListInfoKHR?: VideoProfileListInfoKHR; OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT; BufferCollectionBufferCreateInfoFUCHSIA?: BufferCollectionBufferCreateInfoFUCHSIA; BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfoKHR; ExternalMemoryBufferCreateInfoKHR?: ExternalMemoryBufferCreateInfoKHR; BufferOpaqueCaptureAddressCreateInfoKHR?: BufferOpaqueCaptureAddressCreateInfoKHR } | bigint;
  flags?: C.BufferCreate;
  size?: number;
  usage?: C.BufferUsage;
  sharingMode?: C.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: ArrayLike<number> | bigint;
};
/** `VkBufferViewCreateInfo`. */
export type BufferViewCreateInfo = {
  next?: { BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo; ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfoKHR } | bigint;
  flags?: number;
  buffer?: Handle<"Buffer">;
  format?: C.Format;
  offset?: number;
  range?: number;
};
/** `VkImageSubresource`. */
export type ImageSubresource = {
  aspectMask?: C.ImageAspect;
  mipLevel?: number;
  arrayLayer?: number;
};
/** `VkImageSubresourceLayers`. */
export type ImageSubresourceLayers = {
  aspectMask?: C.ImageAspect;
  mipLevel?: number;
  baseArrayLayer?: number;
  layerCount?: number;
};
/** `VkImageSubresourceRange`. */
export type ImageSubresourceRange = {
  aspectMask?: C.ImageAspect;
  baseMipLevel?: number;
  levelCount?: number;
  baseArrayLayer?: number;
  layerCount?: number;
};
/** `VkMemoryBarrier`. */
export type MemoryBarrier = {
  next?: Record<string, never> | bigint;
  srcAccessMask?: C.Access;
  dstAccessMask?: C.Access;
};
/** `VkBufferMemoryBarrier`. */
export type BufferMemoryBarrier = {
  next?: { ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT } | bigint;
  srcAccessMask?: C.Access;
  dstAccessMask?: C.Access;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  buffer?: Handle<"Buffer">;
  offset?: number;
  size?: number;
};
/** `VkImageMemoryBarrier`. */
export type ImageMemoryBarrier = {
  next?: { SampleLocationsInfoEXT?: SampleLocationsInfoEXT; ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT } | bigint;
  srcAccessMask?: C.Access;
  dstAccessMask?: C.Access;
  oldLayout?: C.ImageLayout;
  newLayout?: C.ImageLayout;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  image?: Handle<"Image">;
  subresourceRange?: ImageSubresourceRange;
};
/** `VkImageCreateInfo`. */
export type ImageCreateInfo = {
  next?: { DedicatedAllocationImageCreateInfoNV?: DedicatedAllocationImageCreateInfoNV; ExternalMemoryImageCreateInfoNV?: ExternalMemoryImageCreateInfoNV; ExternalMemoryImageCreateInfo?: ExternalMemoryImageCreateInfo; ImageSwapchainCreateInfoKHR?: ImageSwapchainCreateInfoKHR; ImageFormatListCreateInfo?: ImageFormatListCreateInfo; ExternalFormatANDROID?: ExternalFormatANDROID; ImageDrmFormatModifierListCreateInfoEXT?: ImageDrmFormatModifierListCreateInfoEXT; ImageDrmFormatModifierExplicitCreateInfoEXT?: ImageDrmFormatModifierExplicitCreateInfoEXT; ImageStencilUsageCreateInfo?: ImageStencilUsageCreateInfo; VideoProfileListInfoKHR?: VideoProfileListInfoKHR; OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT; BufferCollectionImageCreateInfoFUCHSIA?: BufferCollectionImageCreateInfoFUCHSIA; ImageCompressionControlEXT?: ImageCompressionControlEXT; ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; ImportMetalTextureInfoEXT?: ImportMetalTextureInfoEXT | readonly ImportMetalTextureInfoEXT[]; ImportMetalIOSurfaceInfoEXT?: ImportMetalIOSurfaceInfoEXT; OpticalFlowImageFormatInfoNV?: OpticalFlowImageFormatInfoNV; ExternalFormatQNX?: ExternalFormatQNX; ImageAlignmentControlCreateInfoMESA?: ImageAlignmentControlCreateInfoMESA; ExternalMemoryImageCreateInfoKHR?: ExternalMemoryImageCreateInfoKHR; ImageFormatListCreateInfoKHR?: ImageFormatListCreateInfoKHR; ImageStencilUsageCreateInfoEXT?: ImageStencilUsageCreateInfoEXT } | bigint;
  flags?: C.ImageCreate;
  imageType?: C.ImageType;
  format?: C.Format;
  extent?: Extent3D;
  mipLevels?: number;
  arrayLayers?: number;
  samples?: C.SampleCount;
  tiling?: C.ImageTiling;
  usage?: C.ImageUsage;
  sharingMode?: C.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: ArrayLike<number> | bigint;
  initialLayout?: C.ImageLayout;
};
/** `VkSubresourceLayout`. */
export type SubresourceLayout = {
  offset?: number;
  size?: number;
  rowPitch?: number;
  arrayPitch?: number;
  depthPitch?: number;
};
/** `VkImageViewCreateInfo`. */
export type ImageViewCreateInfo = {
  next?: { ImageViewUsageCreateInfo?: ImageViewUsageCreateInfo; ImageViewSlicedCreateInfoEXT?: ImageViewSlicedCreateInfoEXT; SamplerYcbcrConversionInfo?: SamplerYcbcrConversionInfo; ImageViewASTCDecodeModeEXT?: ImageViewASTCDecodeModeEXT; OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT; ImageViewMinLodCreateInfoEXT?: ImageViewMinLodCreateInfoEXT; ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; ImageViewSampleWeightCreateInfoQCOM?: ImageViewSampleWeightCreateInfoQCOM; ImageViewUsageCreateInfoKHR?: ImageViewUsageCreateInfoKHR; SamplerYcbcrConversionInfoKHR?: SamplerYcbcrConversionInfoKHR } | bigint;
  flags?: C.ImageViewCreate;
  image?: Handle<"Image">;
  viewType?: C.ImageViewType;
  format?: C.Format;
  components?: ComponentMapping;
  subresourceRange?: ImageSubresourceRange;
};
/** `VkBufferCopy`. */
export type BufferCopy = {
  srcOffset?: number;
  dstOffset?: number;
  size?: number;
};
/** `VkSparseMemoryBind`. */
export type SparseMemoryBind = {
  resourceOffset?: number;
  size?: number;
  memory?: Handle<"DeviceMemory">;
  memoryOffset?: number;
  flags?: C.SparseMemoryBindFlags;
};
/** `VkSparseImageMemoryBind`. */
export type SparseImageMemoryBind = {
  subresource?: ImageSubresource;
  offset?: Offset3D;
  extent?: Extent3D;
  memory?: Handle<"DeviceMemory">;
  memoryOffset?: number;
  flags?: C.SparseMemoryBindFlags;
};
/** `VkSparseBufferMemoryBindInfo`. */
export type SparseBufferMemoryBindInfo = {
  buffer?: Handle<"Buffer">;
  bindCount?: number;
  binds?: readonly SparseMemoryBind[] | bigint;
};
/** `VkSparseImageOpaqueMemoryBindInfo`. */
export type SparseImageOpaqueMemoryBindInfo = {
  image?: Handle<"Image">;
  bindCount?: number;
  binds?: readonly SparseMemoryBind[] | bigint;
};
/** `VkSparseImageMemoryBindInfo`. */
export type SparseImageMemoryBindInfo = {
  image?: Handle<"Image">;
  bindCount?: number;
  binds?: readonly SparseImageMemoryBind[] | bigint;
};
/** `VkBindSparseInfo`. */
export type BindSparseInfo = {
  next?: { DeviceGroupBindSparseInfo?: DeviceGroupBindSparseInfo; TimelineSemaphoreSubmitInfo?: TimelineSemaphoreSubmitInfo; FrameBoundaryEXT?: FrameBoundaryEXT; DeviceGroupBindSparseInfoKHR?: DeviceGroupBindSparseInfoKHR; TimelineSemaphoreSubmitInfoKHR?: TimelineSemaphoreSubmitInfoKHR } | bigint;
  waitSemaphoreCount?: number;
  waitSemaphores?: readonly Handle<"Semaphore">[] | bigint;
  bufferBindCount?: number;
  bufferBinds?: readonly SparseBufferMemoryBindInfo[] | bigint;
  imageOpaqueBindCount?: number;
  imageOpaqueBinds?: readonly SparseImageOpaqueMemoryBindInfo[] | bigint;
  imageBindCount?: number;
  imageBinds?: readonly SparseImageMemoryBindInfo[] | bigint;
  signalSemaphoreCount?: number;
  signalSemaphores?: readonly Handle<"Semaphore">[] | bigint;
};
/** `VkImageCopy`. */
export type ImageCopy = {
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
};
/** `VkImageBlit`. */
export type ImageBlit = {
  srcSubresource?: ImageSubresourceLayers;
  srcOffsets?: readonly Offset3D[];
  dstSubresource?: ImageSubresourceLayers;
  dstOffsets?: readonly Offset3D[];
};
/** `VkBufferImageCopy`. */
export type BufferImageCopy = {
  bufferOffset?: number;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
};
/** `VkCopyMemoryIndirectCommandNV`. */
export type CopyMemoryIndirectCommandNV = {
  srcAddress?: bigint;
  dstAddress?: bigint;
  size?: number;
};
/** `VkCopyMemoryToImageIndirectCommandNV`. */
export type CopyMemoryToImageIndirectCommandNV = {
  srcAddress?: bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
};
/** `VkImageResolve`. */
export type ImageResolve = {
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
};
/** `VkShaderModuleCreateInfo`. */
export type ShaderModuleCreateInfo = {
  next?: { ValidationFeaturesEXT?: ValidationFeaturesEXT; ShaderModuleValidationCacheCreateInfoEXT?: ShaderModuleValidationCacheCreateInfoEXT } | bigint;
  flags?: number;
  codeSize?: number;
  code?: ArrayBufferView | bigint;
};
/** `VkDescriptorSetLayoutBinding`. */
export type DescriptorSetLayoutBinding = {
  binding?: number;
  descriptorType?: C.DescriptorType;
  descriptorCount?: number;
  stageFlags?: C.ShaderStage;
  immutableSamplers?: readonly Handle<"Sampler">[] | bigint;
};
/** `VkDescriptorSetLayoutCreateInfo`. */
export type DescriptorSetLayoutCreateInfo = {
  next?: { DescriptorSetLayoutBindingFlagsCreateInfo?: DescriptorSetLayoutBindingFlagsCreateInfo; MutableDescriptorTypeCreateInfoEXT?: MutableDescriptorTypeCreateInfoEXT; DescriptorSetLayoutBindingFlagsCreateInfoEXT?: DescriptorSetLayoutBindingFlagsCreateInfoEXT; MutableDescriptorTypeCreateInfoVALVE?: MutableDescriptorTypeCreateInfoVALVE } | bigint;
  flags?: C.DescriptorSetLayoutCreate;
  bindingCount?: number;
  bindings?: readonly DescriptorSetLayoutBinding[] | bigint;
};
/** `VkDescriptorPoolSize`. */
export type DescriptorPoolSize = {
  type?: C.DescriptorType;
  descriptorCount?: number;
};
/** `VkDescriptorPoolCreateInfo`. */
export type DescriptorPoolCreateInfo = {
  next?: { DescriptorPoolInlineUniformBlockCreateInfo?: DescriptorPoolInlineUniformBlockCreateInfo; MutableDescriptorTypeCreateInfoEXT?: MutableDescriptorTypeCreateInfoEXT; DescriptorPoolInlineUniformBlockCreateInfoEXT?: DescriptorPoolInlineUniformBlockCreateInfoEXT; MutableDescriptorTypeCreateInfoVALVE?: MutableDescriptorTypeCreateInfoVALVE } | bigint;
  flags?: C.DescriptorPoolCreate;
  maxSets?: number;
  poolSizeCount?: number;
  poolSizes?: readonly DescriptorPoolSize[] | bigint;
};
/** `VkDescriptorSetAllocateInfo`. */
export type DescriptorSetAllocateInfo = {
  next?: { DescriptorSetVariableDescriptorCountAllocateInfo?: DescriptorSetVariableDescriptorCountAllocateInfo; DescriptorSetVariableDescriptorCountAllocateInfoEXT?: DescriptorSetVariableDescriptorCountAllocateInfoEXT } | bigint;
  descriptorPool?: Handle<"DescriptorPool">;
  descriptorSetCount?: number;
  setLayouts?: readonly Handle<"DescriptorSetLayout">[] | bigint;
};
/** `VkSpecializationMapEntry`. */
export type SpecializationMapEntry = {
  constantID?: number;
  offset?: number;
  size?: number;
};
/** `VkSpecializationInfo`. */
export type SpecializationInfo = {
  mapEntryCount?: number;
  mapEntries?: readonly SpecializationMapEntry[] | bigint;
  dataSize?: number;
  data?: ArrayBufferView | bigint;
};
/** `VkPipelineShaderStageCreateInfo`. */
export type PipelineShaderStageCreateInfo = {
  next?: { ShaderModuleCreateInfo?: ShaderModuleCreateInfo; ShaderModuleValidationCacheCreateInfoEXT?: ShaderModuleValidationCacheCreateInfoEXT; DebugUtilsObjectNameInfoEXT?: DebugUtilsObjectNameInfoEXT; PipelineShaderStageRequiredSubgroupSizeCreateInfo?: PipelineShaderStageRequiredSubgroupSizeCreateInfo; PipelineShaderStageModuleIdentifierCreateInfoEXT?: PipelineShaderStageModuleIdentifierCreateInfoEXT; PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo; PipelineShaderStageNodeCreateInfoAMDX?: PipelineShaderStageNodeCreateInfoAMDX; PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT?: PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT; ShaderRequiredSubgroupSizeCreateInfoEXT?: ShaderRequiredSubgroupSizeCreateInfoEXT; PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfoEXT } | bigint;
  flags?: C.PipelineShaderStageCreate;
  stage?: C.ShaderStage;
  module?: Handle<"ShaderModule">;
  name?: string;
  specializationInfo?: SpecializationInfo | bigint;
};
/** `VkComputePipelineCreateInfo`. */
export type ComputePipelineCreateInfo = {
  next?: { ComputePipelineIndirectBufferInfoNV?: ComputePipelineIndirectBufferInfoNV; PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo; PipelineBinaryInfoKHR?: PipelineBinaryInfoKHR; PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo; SubpassShadingPipelineCreateInfoHUAWEI?: SubpassShadingPipelineCreateInfoHUAWEI; PipelineCompilerControlCreateInfoAMD?: PipelineCompilerControlCreateInfoAMD; PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo; PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfoKHR; PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfoEXT; PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfoEXT } | bigint;
  flags?: C.PipelineCreate;
  stage?: PipelineShaderStageCreateInfo;
  layout?: Handle<"PipelineLayout">;
  basePipelineHandle?: Handle<"Pipeline">;
  basePipelineIndex?: number;
};
/** `VkComputePipelineIndirectBufferInfoNV`. */
export type ComputePipelineIndirectBufferInfoNV = {
  next?: Record<string, never> | bigint;
  deviceAddress?: bigint;
  size?: number;
  pipelineDeviceAddressCaptureReplay?: bigint;
};
/** `VkPipelineCreateFlags2CreateInfo`. */
export type PipelineCreateFlags2CreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.PipelineCreate2;
};
/** `VkVertexInputBindingDescription`. */
export type VertexInputBindingDescription = {
  binding?: number;
  stride?: number;
  inputRate?: C.VertexInputRate;
};
/** `VkVertexInputAttributeDescription`. */
export type VertexInputAttributeDescription = {
  location?: number;
  binding?: number;
  format?: C.Format;
  offset?: number;
};
/** `VkPipelineVertexInputStateCreateInfo`. */
export type PipelineVertexInputStateCreateInfo = {
  next?: { PipelineVertexInputDivisorStateCreateInfo?: PipelineVertexInputDivisorStateCreateInfo; PipelineVertexInputDivisorStateCreateInfoKHR?: PipelineVertexInputDivisorStateCreateInfoKHR; PipelineVertexInputDivisorStateCreateInfoEXT?: PipelineVertexInputDivisorStateCreateInfoEXT } | bigint;
  flags?: number;
  vertexBindingDescriptionCount?: number;
  vertexBindingDescriptions?: readonly VertexInputBindingDescription[] | bigint;
  vertexAttributeDescriptionCount?: number;
  vertexAttributeDescriptions?: readonly VertexInputAttributeDescription[] | bigint;
};
/** `VkPipelineInputAssemblyStateCreateInfo`. */
export type PipelineInputAssemblyStateCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: number;
  topology?: C.PrimitiveTopology;
  primitiveRestartEnable?: boolean;
};
/** `VkPipelineTessellationStateCreateInfo`. */
export type PipelineTessellationStateCreateInfo = {
  next?: { PipelineTessellationDomainOriginStateCreateInfo?: PipelineTessellationDomainOriginStateCreateInfo; PipelineTessellationDomainOriginStateCreateInfoKHR?: PipelineTessellationDomainOriginStateCreateInfoKHR } | bigint;
  flags?: number;
  patchControlPoints?: number;
};
/** `VkPipelineViewportStateCreateInfo`. */
export type PipelineViewportStateCreateInfo = {
  next?: { PipelineViewportWScalingStateCreateInfoNV?: PipelineViewportWScalingStateCreateInfoNV; PipelineViewportSwizzleStateCreateInfoNV?: PipelineViewportSwizzleStateCreateInfoNV; PipelineViewportExclusiveScissorStateCreateInfoNV?: PipelineViewportExclusiveScissorStateCreateInfoNV; PipelineViewportShadingRateImageStateCreateInfoNV?: PipelineViewportShadingRateImageStateCreateInfoNV; PipelineViewportCoarseSampleOrderStateCreateInfoNV?: PipelineViewportCoarseSampleOrderStateCreateInfoNV; PipelineViewportDepthClipControlCreateInfoEXT?: PipelineViewportDepthClipControlCreateInfoEXT; PipelineViewportDepthClampControlCreateInfoEXT?: PipelineViewportDepthClampControlCreateInfoEXT } | bigint;
  flags?: number;
  viewportCount?: number;
  viewports?: readonly Viewport[] | bigint;
  scissorCount?: number;
  scissors?: readonly Rect2D[] | bigint;
};
/** `VkPipelineRasterizationStateCreateInfo`. */
export type PipelineRasterizationStateCreateInfo = {
  next?: { PipelineRasterizationStateRasterizationOrderAMD?: PipelineRasterizationStateRasterizationOrderAMD; PipelineRasterizationConservativeStateCreateInfoEXT?: PipelineRasterizationConservativeStateCreateInfoEXT; PipelineRasterizationStateStreamCreateInfoEXT?: PipelineRasterizationStateStreamCreateInfoEXT; PipelineRasterizationDepthClipStateCreateInfoEXT?: PipelineRasterizationDepthClipStateCreateInfoEXT; PipelineRasterizationLineStateCreateInfo?: PipelineRasterizationLineStateCreateInfo; PipelineRasterizationProvokingVertexStateCreateInfoEXT?: PipelineRasterizationProvokingVertexStateCreateInfoEXT; DepthBiasRepresentationInfoEXT?: DepthBiasRepresentationInfoEXT; PipelineRasterizationLineStateCreateInfoKHR?: PipelineRasterizationLineStateCreateInfoKHR; PipelineRasterizationLineStateCreateInfoEXT?: PipelineRasterizationLineStateCreateInfoEXT } | bigint;
  flags?: number;
  depthClampEnable?: boolean;
  rasterizerDiscardEnable?: boolean;
  polygonMode?: C.PolygonMode;
  cullMode?: C.CullMode;
  frontFace?: C.FrontFace;
  depthBiasEnable?: boolean;
  depthBiasConstantFactor?: number;
  depthBiasClamp?: number;
  depthBiasSlopeFactor?: number;
  lineWidth?: number;
};
/** `VkPipelineMultisampleStateCreateInfo`. */
export type PipelineMultisampleStateCreateInfo = {
  next?: { PipelineCoverageToColorStateCreateInfoNV?: PipelineCoverageToColorStateCreateInfoNV; PipelineSampleLocationsStateCreateInfoEXT?: PipelineSampleLocationsStateCreateInfoEXT; PipelineCoverageModulationStateCreateInfoNV?: PipelineCoverageModulationStateCreateInfoNV; PipelineCoverageReductionStateCreateInfoNV?: PipelineCoverageReductionStateCreateInfoNV } | bigint;
  flags?: number;
  rasterizationSamples?: C.SampleCount;
  sampleShadingEnable?: boolean;
  minSampleShading?: number;
  sampleMask?: ArrayLike<number> | bigint;
  alphaToCoverageEnable?: boolean;
  alphaToOneEnable?: boolean;
};
/** `VkPipelineColorBlendAttachmentState`. */
export type PipelineColorBlendAttachmentState = {
  blendEnable?: boolean;
  srcColorBlendFactor?: C.BlendFactor;
  dstColorBlendFactor?: C.BlendFactor;
  colorBlendOp?: C.BlendOp;
  srcAlphaBlendFactor?: C.BlendFactor;
  dstAlphaBlendFactor?: C.BlendFactor;
  alphaBlendOp?: C.BlendOp;
  colorWriteMask?: C.ColorComponent;
};
/** `VkPipelineColorBlendStateCreateInfo`. */
export type PipelineColorBlendStateCreateInfo = {
  next?: { PipelineColorBlendAdvancedStateCreateInfoEXT?: PipelineColorBlendAdvancedStateCreateInfoEXT; PipelineColorWriteCreateInfoEXT?: PipelineColorWriteCreateInfoEXT } | bigint;
  flags?: C.PipelineColorBlendStateCreate;
  logicOpEnable?: boolean;
  logicOp?: C.LogicOp;
  attachmentCount?: number;
  attachments?: readonly PipelineColorBlendAttachmentState[] | bigint;
  blendConstants?: ArrayLike<number>;
};
/** `VkPipelineDynamicStateCreateInfo`. */
export type PipelineDynamicStateCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: number;
  dynamicStateCount?: number;
  dynamicStates?: readonly C.DynamicState[] | bigint;
};
/** `VkStencilOpState`. */
export type StencilOpState = {
  failOp?: C.StencilOp;
  passOp?: C.StencilOp;
  depthFailOp?: C.StencilOp;
  compareOp?: C.CompareOp;
  compareMask?: number;
  writeMask?: number;
  reference?: number;
};
/** `VkPipelineDepthStencilStateCreateInfo`. */
export type PipelineDepthStencilStateCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.PipelineDepthStencilStateCreate;
  depthTestEnable?: boolean;
  depthWriteEnable?: boolean;
  depthCompareOp?: C.CompareOp;
  depthBoundsTestEnable?: boolean;
  stencilTestEnable?: boolean;
  front?: StencilOpState;
  back?: StencilOpState;
  minDepthBounds?: number;
  maxDepthBounds?: number;
};
/** `VkGraphicsPipelineCreateInfo`. */
export type GraphicsPipelineCreateInfo = {
  next?: { PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo; PipelineBinaryInfoKHR?: PipelineBinaryInfoKHR; GraphicsPipelineShaderGroupsCreateInfoNV?: GraphicsPipelineShaderGroupsCreateInfoNV; PipelineDiscardRectangleStateCreateInfoEXT?: PipelineDiscardRectangleStateCreateInfoEXT; ExternalFormatANDROID?: ExternalFormatANDROID; PipelineRepresentativeFragmentTestStateCreateInfoNV?: PipelineRepresentativeFragmentTestStateCreateInfoNV; PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo; PipelineCompilerControlCreateInfoAMD?: PipelineCompilerControlCreateInfoAMD; PipelineLibraryCreateInfoKHR?: PipelineLibraryCreateInfoKHR; PipelineFragmentShadingRateStateCreateInfoKHR?: PipelineFragmentShadingRateStateCreateInfoKHR; PipelineFragmentShadingRateEnumStateCreateInfoNV?: PipelineFragmentShadingRateEnumStateCreateInfoNV; PipelineRenderingCreateInfo?: PipelineRenderingCreateInfo; AttachmentSampleCountInfoAMD?: AttachmentSampleCountInfoAMD; MultiviewPerViewAttributesInfoNVX?: MultiviewPerViewAttributesInfoNVX; GraphicsPipelineLibraryCreateInfoEXT?: GraphicsPipelineLibraryCreateInfoEXT; PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo; RenderingAttachmentLocationInfo?: RenderingAttachmentLocationInfo; RenderingInputAttachmentIndexInfo?: RenderingInputAttachmentIndexInfo; PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfoKHR; PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfoEXT; PipelineRenderingCreateInfoKHR?: PipelineRenderingCreateInfoKHR; AttachmentSampleCountInfoNV?: AttachmentSampleCountInfoNV; PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfoEXT; RenderingAttachmentLocationInfoKHR?: RenderingAttachmentLocationInfoKHR; RenderingInputAttachmentIndexInfoKHR?: RenderingInputAttachmentIndexInfoKHR } | bigint;
  flags?: C.PipelineCreate;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | bigint;
  vertexInputState?: PipelineVertexInputStateCreateInfo | bigint;
  inputAssemblyState?: PipelineInputAssemblyStateCreateInfo | bigint;
  tessellationState?: PipelineTessellationStateCreateInfo | bigint;
  viewportState?: PipelineViewportStateCreateInfo | bigint;
  rasterizationState?: PipelineRasterizationStateCreateInfo | bigint;
  multisampleState?: PipelineMultisampleStateCreateInfo | bigint;
  depthStencilState?: PipelineDepthStencilStateCreateInfo | bigint;
  colorBlendState?: PipelineColorBlendStateCreateInfo | bigint;
  dynamicState?: PipelineDynamicStateCreateInfo | bigint;
  layout?: Handle<"PipelineLayout">;
  renderPass?: Handle<"RenderPass">;
  subpass?: number;
  basePipelineHandle?: Handle<"Pipeline">;
  basePipelineIndex?: number;
};
/** `VkPipelineCacheCreateInfo`. */
export type PipelineCacheCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.PipelineCacheCreate;
  initialDataSize?: number;
  initialData?: ArrayBufferView | bigint;
};
/** `VkPipelineCacheHeaderVersionOne`. */
export type PipelineCacheHeaderVersionOne = {
  headerSize?: number;
  headerVersion?: C.PipelineCacheHeaderVersion;
  vendorID?: number;
  deviceID?: number;
  pipelineCacheUUID?: ArrayLike<number>;
};
/** `VkPushConstantRange`. */
export type PushConstantRange = {
  stageFlags?: C.ShaderStage;
  offset?: number;
  size?: number;
};
/** `VkPipelineBinaryCreateInfoKHR`. */
export type PipelineBinaryCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  keysAndDataInfo?: PipelineBinaryKeysAndDataKHR | bigint;
  pipeline?: Handle<"Pipeline">;
  pipelineCreateInfo?: PipelineCreateInfoKHR | bigint;
};
/** `VkPipelineBinaryHandlesInfoKHR`. */
export type PipelineBinaryHandlesInfoKHR = {
  next?: Record<string, never> | bigint;
  pipelineBinaryCount?: number;
  pipelineBinaries?: readonly Handle<"PipelineBinaryKHR">[] | bigint;
};
/** `VkPipelineBinaryDataKHR`. */
export type PipelineBinaryDataKHR = {
  dataSize?: number;
  data?: ArrayBufferView | bigint;
};
/** `VkPipelineBinaryKeysAndDataKHR`. */
export type PipelineBinaryKeysAndDataKHR = {
  binaryCount?: number;
  pipelineBinaryKeys?: readonly PipelineBinaryKeyKHR[] | bigint;
  pipelineBinaryData?: readonly PipelineBinaryDataKHR[] | bigint;
};
/** `VkPipelineBinaryKeyKHR`. */
export type PipelineBinaryKeyKHR = {
  next?: Record<string, never> | bigint;
  keySize?: number;
  key?: ArrayLike<number>;
};
/** `VkPipelineBinaryInfoKHR`. */
export type PipelineBinaryInfoKHR = {
  next?: Record<string, never> | bigint;
  binaryCount?: number;
  pipelineBinaries?: readonly Handle<"PipelineBinaryKHR">[] | bigint;
};
/** `VkReleaseCapturedPipelineDataInfoKHR`. */
export type ReleaseCapturedPipelineDataInfoKHR = {
  next?: Record<string, never> | bigint;
  pipeline?: Handle<"Pipeline">;
};
/** `VkPipelineBinaryDataInfoKHR`. */
export type PipelineBinaryDataInfoKHR = {
  next?: Record<string, never> | bigint;
  pipelineBinary?: Handle<"PipelineBinaryKHR">;
};
/** `VkPipelineCreateInfoKHR`. */
export type PipelineCreateInfoKHR = {
  next?: Record<string, never> | bigint;
};
/** `VkPipelineLayoutCreateInfo`. */
export type PipelineLayoutCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.PipelineLayoutCreate;
  setLayoutCount?: number;
  setLayouts?: readonly Handle<"DescriptorSetLayout">[] | bigint;
  pushConstantRangeCount?: number;
  pushConstantRanges?: readonly PushConstantRange[] | bigint;
};
/** `VkSamplerCreateInfo`. */
export type SamplerCreateInfo = {
  next?: { SamplerYcbcrConversionInfo?: SamplerYcbcrConversionInfo; SamplerReductionModeCreateInfo?: SamplerReductionModeCreateInfo; SamplerCustomBorderColorCreateInfoEXT?: SamplerCustomBorderColorCreateInfoEXT; SamplerBorderColorComponentMappingCreateInfoEXT?: SamplerBorderColorComponentMappingCreateInfoEXT; OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT; SamplerCubicWeightsCreateInfoQCOM?: SamplerCubicWeightsCreateInfoQCOM; SamplerBlockMatchWindowCreateInfoQCOM?: SamplerBlockMatchWindowCreateInfoQCOM; SamplerYcbcrConversionInfoKHR?: SamplerYcbcrConversionInfoKHR; SamplerReductionModeCreateInfoEXT?: SamplerReductionModeCreateInfoEXT } | bigint;
  flags?: C.SamplerCreate;
  magFilter?: C.Filter;
  minFilter?: C.Filter;
  mipmapMode?: C.SamplerMipmapMode;
  addressModeU?: C.SamplerAddressMode;
  addressModeV?: C.SamplerAddressMode;
  addressModeW?: C.SamplerAddressMode;
  mipLodBias?: number;
  anisotropyEnable?: boolean;
  maxAnisotropy?: number;
  compareEnable?: boolean;
  compareOp?: C.CompareOp;
  minLod?: number;
  maxLod?: number;
  borderColor?: C.BorderColor;
  unnormalizedCoordinates?: boolean;
};
/** `VkCommandPoolCreateInfo`. */
export type CommandPoolCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.CommandPoolCreate;
  queueFamilyIndex?: number;
};
/** `VkCommandBufferAllocateInfo`. */
export type CommandBufferAllocateInfo = {
  next?: Record<string, never> | bigint;
  commandPool?: Handle<"CommandPool">;
  level?: C.CommandBufferLevel;
  commandBufferCount?: number;
};
/** `VkCommandBufferInheritanceInfo`. */
export type CommandBufferInheritanceInfo = {
  next?: { CommandBufferInheritanceConditionalRenderingInfoEXT?: CommandBufferInheritanceConditionalRenderingInfoEXT; ExternalFormatANDROID?: ExternalFormatANDROID; CommandBufferInheritanceRenderPassTransformInfoQCOM?: CommandBufferInheritanceRenderPassTransformInfoQCOM; CommandBufferInheritanceViewportScissorInfoNV?: CommandBufferInheritanceViewportScissorInfoNV; CommandBufferInheritanceRenderingInfo?: CommandBufferInheritanceRenderingInfo; AttachmentSampleCountInfoAMD?: AttachmentSampleCountInfoAMD; MultiviewPerViewAttributesInfoNVX?: MultiviewPerViewAttributesInfoNVX; RenderingAttachmentLocationInfo?: RenderingAttachmentLocationInfo; RenderingInputAttachmentIndexInfo?: RenderingInputAttachmentIndexInfo; CommandBufferInheritanceRenderingInfoKHR?: CommandBufferInheritanceRenderingInfoKHR; AttachmentSampleCountInfoNV?: AttachmentSampleCountInfoNV; RenderingAttachmentLocationInfoKHR?: RenderingAttachmentLocationInfoKHR; RenderingInputAttachmentIndexInfoKHR?: RenderingInputAttachmentIndexInfoKHR } | bigint;
  renderPass?: Handle<"RenderPass">;
  subpass?: number;
  framebuffer?: Handle<"Framebuffer">;
  occlusionQueryEnable?: boolean;
  queryFlags?: C.QueryControl;
  pipelineStatistics?: C.QueryPipelineStatistic;
};
/** `VkCommandBufferBeginInfo`. */
export type CommandBufferBeginInfo = {
  next?: { DeviceGroupCommandBufferBeginInfo?: DeviceGroupCommandBufferBeginInfo; DeviceGroupCommandBufferBeginInfoKHR?: DeviceGroupCommandBufferBeginInfoKHR } | bigint;
  flags?: C.CommandBufferUsage;
  inheritanceInfo?: CommandBufferInheritanceInfo | bigint;
};
/** `VkRenderPassBeginInfo`. */
export type RenderPassBeginInfo = {
  next?: { DeviceGroupRenderPassBeginInfo?: DeviceGroupRenderPassBeginInfo; RenderPassSampleLocationsBeginInfoEXT?: RenderPassSampleLocationsBeginInfoEXT; RenderPassAttachmentBeginInfo?: RenderPassAttachmentBeginInfo; RenderPassTransformBeginInfoQCOM?: RenderPassTransformBeginInfoQCOM; MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM; RenderPassStripeBeginInfoARM?: RenderPassStripeBeginInfoARM; DeviceGroupRenderPassBeginInfoKHR?: DeviceGroupRenderPassBeginInfoKHR; RenderPassAttachmentBeginInfoKHR?: RenderPassAttachmentBeginInfoKHR } | bigint;
  renderPass?: Handle<"RenderPass">;
  framebuffer?: Handle<"Framebuffer">;
  renderArea?: Rect2D;
  clearValueCount?: number;
  clearValues?: readonly ClearValue[] | bigint;
};
/** `VkClearColorValue`. */
export type ClearColorValue = {
  float32?: ArrayLike<number>;
  int32?: ArrayLike<number>;
  uint32?: ArrayLike<number>;
};
/** `VkClearDepthStencilValue`. */
export type ClearDepthStencilValue = {
  depth?: number;
  stencil?: number;
};
/** `VkClearValue`. */
export type ClearValue = {
  color?: ClearColorValue;
  depthStencil?: ClearDepthStencilValue;
};
/** `VkClearAttachment`. */
export type ClearAttachment = {
  aspectMask?: C.ImageAspect;
  colorAttachment?: number;
  clearValue?: ClearValue;
};
/** `VkAttachmentDescription`. */
export type AttachmentDescription = {
  flags?: C.AttachmentDescriptionFlags;
  format?: C.Format;
  samples?: C.SampleCount;
  loadOp?: C.AttachmentLoadOp;
  storeOp?: C.AttachmentStoreOp;
  stencilLoadOp?: C.AttachmentLoadOp;
  stencilStoreOp?: C.AttachmentStoreOp;
  initialLayout?: C.ImageLayout;
  finalLayout?: C.ImageLayout;
};
/** `VkAttachmentReference`. */
export type AttachmentReference = {
  attachment?: number;
  layout?: C.ImageLayout;
};
/** `VkSubpassDescription`. */
export type SubpassDescription = {
  flags?: C.SubpassDescriptionFlags;
  pipelineBindPoint?: C.PipelineBindPoint;
  inputAttachmentCount?: number;
  inputAttachments?: readonly AttachmentReference[] | bigint;
  colorAttachmentCount?: number;
  colorAttachments?: readonly AttachmentReference[] | bigint;
  resolveAttachments?: readonly AttachmentReference[] | bigint;
  depthStencilAttachment?: AttachmentReference | bigint;
  preserveAttachmentCount?: number;
  preserveAttachments?: ArrayLike<number> | bigint;
};
/** `VkSubpassDependency`. */
export type SubpassDependency = {
  srcSubpass?: number;
  dstSubpass?: number;
  srcStageMask?: C.PipelineStage;
  dstStageMask?: C.PipelineStage;
  srcAccessMask?: C.Access;
  dstAccessMask?: C.Access;
  dependencyFlags?: C.Dependency;
};
/** `VkRenderPassCreateInfo`. */
export type RenderPassCreateInfo = {
  next?: { RenderPassMultiviewCreateInfo?: RenderPassMultiviewCreateInfo; RenderPassInputAttachmentAspectCreateInfo?: RenderPassInputAttachmentAspectCreateInfo; RenderPassFragmentDensityMapCreateInfoEXT?: RenderPassFragmentDensityMapCreateInfoEXT; RenderPassMultiviewCreateInfoKHR?: RenderPassMultiviewCreateInfoKHR; RenderPassInputAttachmentAspectCreateInfoKHR?: RenderPassInputAttachmentAspectCreateInfoKHR } | bigint;
  flags?: C.RenderPassCreate;
  attachmentCount?: number;
  attachments?: readonly AttachmentDescription[] | bigint;
  subpassCount?: number;
  subpasses?: readonly SubpassDescription[] | bigint;
  dependencyCount?: number;
  dependencies?: readonly SubpassDependency[] | bigint;
};
/** `VkEventCreateInfo`. */
export type EventCreateInfo = {
  next?: { ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; ImportMetalSharedEventInfoEXT?: ImportMetalSharedEventInfoEXT } | bigint;
  flags?: C.EventCreate;
};
/** `VkFenceCreateInfo`. */
export type FenceCreateInfo = {
  next?: { ExportFenceCreateInfo?: ExportFenceCreateInfo; ExportFenceWin32HandleInfoKHR?: ExportFenceWin32HandleInfoKHR; ExportFenceCreateInfoKHR?: ExportFenceCreateInfoKHR } | bigint;
  flags?: C.FenceCreate;
};
/** `VkPhysicalDeviceFeatures`. */
export type PhysicalDeviceFeatures = {
  robustBufferAccess?: boolean;
  fullDrawIndexUint32?: boolean;
  imageCubeArray?: boolean;
  independentBlend?: boolean;
  geometryShader?: boolean;
  tessellationShader?: boolean;
  sampleRateShading?: boolean;
  dualSrcBlend?: boolean;
  logicOp?: boolean;
  multiDrawIndirect?: boolean;
  drawIndirectFirstInstance?: boolean;
  depthClamp?: boolean;
  depthBiasClamp?: boolean;
  fillModeNonSolid?: boolean;
  depthBounds?: boolean;
  wideLines?: boolean;
  largePoints?: boolean;
  alphaToOne?: boolean;
  multiViewport?: boolean;
  samplerAnisotropy?: boolean;
  textureCompressionETC2?: boolean;
  textureCompressionASTC_LDR?: boolean;
  textureCompressionBC?: boolean;
  occlusionQueryPrecise?: boolean;
  pipelineStatisticsQuery?: boolean;
  vertexPipelineStoresAndAtomics?: boolean;
  fragmentStoresAndAtomics?: boolean;
  shaderTessellationAndGeometryPointSize?: boolean;
  shaderImageGatherExtended?: boolean;
  shaderStorageImageExtendedFormats?: boolean;
  shaderStorageImageMultisample?: boolean;
  shaderStorageImageReadWithoutFormat?: boolean;
  shaderStorageImageWriteWithoutFormat?: boolean;
  shaderUniformBufferArrayDynamicIndexing?: boolean;
  shaderSampledImageArrayDynamicIndexing?: boolean;
  shaderStorageBufferArrayDynamicIndexing?: boolean;
  shaderStorageImageArrayDynamicIndexing?: boolean;
  shaderClipDistance?: boolean;
  shaderCullDistance?: boolean;
  shaderFloat64?: boolean;
  shaderInt64?: boolean;
  shaderInt16?: boolean;
  shaderResourceResidency?: boolean;
  shaderResourceMinLod?: boolean;
  sparseBinding?: boolean;
  sparseResidencyBuffer?: boolean;
  sparseResidencyImage2D?: boolean;
  sparseResidencyImage3D?: boolean;
  sparseResidency2Samples?: boolean;
  sparseResidency4Samples?: boolean;
  sparseResidency8Samples?: boolean;
  sparseResidency16Samples?: boolean;
  sparseResidencyAliased?: boolean;
  variableMultisampleRate?: boolean;
  inheritedQueries?: boolean;
};
/** `VkPhysicalDeviceSparseProperties`. */
export type PhysicalDeviceSparseProperties = {
  residencyStandard2DBlockShape?: boolean;
  residencyStandard2DMultisampleBlockShape?: boolean;
  residencyStandard3DBlockShape?: boolean;
  residencyAlignedMipSize?: boolean;
  residencyNonResidentStrict?: boolean;
};
/** `VkPhysicalDeviceLimits`. */
export type PhysicalDeviceLimits = {
  maxImageDimension1D?: number;
  maxImageDimension2D?: number;
  maxImageDimension3D?: number;
  maxImageDimensionCube?: number;
  maxImageArrayLayers?: number;
  maxTexelBufferElements?: number;
  maxUniformBufferRange?: number;
  maxStorageBufferRange?: number;
  maxPushConstantsSize?: number;
  maxMemoryAllocationCount?: number;
  maxSamplerAllocationCount?: number;
  bufferImageGranularity?: number;
  sparseAddressSpaceSize?: number;
  maxBoundDescriptorSets?: number;
  maxPerStageDescriptorSamplers?: number;
  maxPerStageDescriptorUniformBuffers?: number;
  maxPerStageDescriptorStorageBuffers?: number;
  maxPerStageDescriptorSampledImages?: number;
  maxPerStageDescriptorStorageImages?: number;
  maxPerStageDescriptorInputAttachments?: number;
  maxPerStageResources?: number;
  maxDescriptorSetSamplers?: number;
  maxDescriptorSetUniformBuffers?: number;
  maxDescriptorSetUniformBuffersDynamic?: number;
  maxDescriptorSetStorageBuffers?: number;
  maxDescriptorSetStorageBuffersDynamic?: number;
  maxDescriptorSetSampledImages?: number;
  maxDescriptorSetStorageImages?: number;
  maxDescriptorSetInputAttachments?: number;
  maxVertexInputAttributes?: number;
  maxVertexInputBindings?: number;
  maxVertexInputAttributeOffset?: number;
  maxVertexInputBindingStride?: number;
  maxVertexOutputComponents?: number;
  maxTessellationGenerationLevel?: number;
  maxTessellationPatchSize?: number;
  maxTessellationControlPerVertexInputComponents?: number;
  maxTessellationControlPerVertexOutputComponents?: number;
  maxTessellationControlPerPatchOutputComponents?: number;
  maxTessellationControlTotalOutputComponents?: number;
  maxTessellationEvaluationInputComponents?: number;
  maxTessellationEvaluationOutputComponents?: number;
  maxGeometryShaderInvocations?: number;
  maxGeometryInputComponents?: number;
  maxGeometryOutputComponents?: number;
  maxGeometryOutputVertices?: number;
  maxGeometryTotalOutputComponents?: number;
  maxFragmentInputComponents?: number;
  maxFragmentOutputAttachments?: number;
  maxFragmentDualSrcAttachments?: number;
  maxFragmentCombinedOutputResources?: number;
  maxComputeSharedMemorySize?: number;
  maxComputeWorkGroupCount?: ArrayLike<number>;
  maxComputeWorkGroupInvocations?: number;
  maxComputeWorkGroupSize?: ArrayLike<number>;
  subPixelPrecisionBits?: number;
  subTexelPrecisionBits?: number;
  mipmapPrecisionBits?: number;
  maxDrawIndexedIndexValue?: number;
  maxDrawIndirectCount?: number;
  maxSamplerLodBias?: number;
  maxSamplerAnisotropy?: number;
  maxViewports?: number;
  maxViewportDimensions?: ArrayLike<number>;
  viewportBoundsRange?: ArrayLike<number>;
  viewportSubPixelBits?: number;
  minMemoryMapAlignment?: number;
  minTexelBufferOffsetAlignment?: number;
  minUniformBufferOffsetAlignment?: number;
  minStorageBufferOffsetAlignment?: number;
  minTexelOffset?: number;
  maxTexelOffset?: number;
  minTexelGatherOffset?: number;
  maxTexelGatherOffset?: number;
  minInterpolationOffset?: number;
  maxInterpolationOffset?: number;
  subPixelInterpolationOffsetBits?: number;
  maxFramebufferWidth?: number;
  maxFramebufferHeight?: number;
  maxFramebufferLayers?: number;
  framebufferColorSampleCounts?: C.SampleCount;
  framebufferDepthSampleCounts?: C.SampleCount;
  framebufferStencilSampleCounts?: C.SampleCount;
  framebufferNoAttachmentsSampleCounts?: C.SampleCount;
  maxColorAttachments?: number;
  sampledImageColorSampleCounts?: C.SampleCount;
  sampledImageIntegerSampleCounts?: C.SampleCount;
  sampledImageDepthSampleCounts?: C.SampleCount;
  sampledImageStencilSampleCounts?: C.SampleCount;
  storageImageSampleCounts?: C.SampleCount;
  maxSampleMaskWords?: number;
  timestampComputeAndGraphics?: boolean;
  timestampPeriod?: number;
  maxClipDistances?: number;
  maxCullDistances?: number;
  maxCombinedClipAndCullDistances?: number;
  discreteQueuePriorities?: number;
  pointSizeRange?: ArrayLike<number>;
  lineWidthRange?: ArrayLike<number>;
  pointSizeGranularity?: number;
  lineWidthGranularity?: number;
  strictLines?: boolean;
  standardSampleLocations?: boolean;
  optimalBufferCopyOffsetAlignment?: number;
  optimalBufferCopyRowPitchAlignment?: number;
  nonCoherentAtomSize?: number;
};
/** `VkSemaphoreCreateInfo`. */
export type SemaphoreCreateInfo = {
  next?: { ExportSemaphoreCreateInfo?: ExportSemaphoreCreateInfo; ExportSemaphoreWin32HandleInfoKHR?: ExportSemaphoreWin32HandleInfoKHR; SemaphoreTypeCreateInfo?: SemaphoreTypeCreateInfo; ExportMetalObjectCreateInfoEXT?: ExportMetalObjectCreateInfoEXT | readonly ExportMetalObjectCreateInfoEXT[]; ImportMetalSharedEventInfoEXT?: ImportMetalSharedEventInfoEXT; QueryLowLatencySupportNV?: QueryLowLatencySupportNV; ExportSemaphoreCreateInfoKHR?: ExportSemaphoreCreateInfoKHR; SemaphoreTypeCreateInfoKHR?: SemaphoreTypeCreateInfoKHR } | bigint;
  flags?: number;
};
/** `VkQueryPoolCreateInfo`. */
export type QueryPoolCreateInfo = {
  next?: { QueryPoolPerformanceCreateInfoKHR?: QueryPoolPerformanceCreateInfoKHR; QueryPoolPerformanceQueryCreateInfoINTEL?: QueryPoolPerformanceQueryCreateInfoINTEL; VideoProfileInfoKHR?: VideoProfileInfoKHR; VideoDecodeUsageInfoKHR?: VideoDecodeUsageInfoKHR; VideoDecodeH264ProfileInfoKHR?: VideoDecodeH264ProfileInfoKHR; VideoDecodeH265ProfileInfoKHR?: VideoDecodeH265ProfileInfoKHR; VideoDecodeAV1ProfileInfoKHR?: VideoDecodeAV1ProfileInfoKHR; VideoEncodeUsageInfoKHR?: VideoEncodeUsageInfoKHR; QueryPoolVideoEncodeFeedbackCreateInfoKHR?: QueryPoolVideoEncodeFeedbackCreateInfoKHR; VideoEncodeH264ProfileInfoKHR?: VideoEncodeH264ProfileInfoKHR; VideoEncodeH265ProfileInfoKHR?: VideoEncodeH265ProfileInfoKHR; VideoEncodeAV1ProfileInfoKHR?: VideoEncodeAV1ProfileInfoKHR; QueryPoolCreateInfoINTEL?: QueryPoolCreateInfoINTEL } | bigint;
  flags?: number;
  queryType?: C.QueryType;
  queryCount?: number;
  pipelineStatistics?: C.QueryPipelineStatistic;
};
/** `VkFramebufferCreateInfo`. */
export type FramebufferCreateInfo = {
  next?: { FramebufferAttachmentsCreateInfo?: FramebufferAttachmentsCreateInfo; FramebufferAttachmentsCreateInfoKHR?: FramebufferAttachmentsCreateInfoKHR } | bigint;
  flags?: C.FramebufferCreate;
  renderPass?: Handle<"RenderPass">;
  attachmentCount?: number;
  attachments?: readonly Handle<"ImageView">[] | bigint;
  width?: number;
  height?: number;
  layers?: number;
};
/** `VkDrawIndirectCommand`. */
export type DrawIndirectCommand = {
  vertexCount?: number;
  instanceCount?: number;
  firstVertex?: number;
  firstInstance?: number;
};
/** `VkDrawIndexedIndirectCommand`. */
export type DrawIndexedIndirectCommand = {
  indexCount?: number;
  instanceCount?: number;
  firstIndex?: number;
  vertexOffset?: number;
  firstInstance?: number;
};
/** `VkDispatchIndirectCommand`. */
export type DispatchIndirectCommand = {
  x?: number;
  y?: number;
  z?: number;
};
/** `VkMultiDrawInfoEXT`. */
export type MultiDrawInfoEXT = {
  firstVertex?: number;
  vertexCount?: number;
};
/** `VkMultiDrawIndexedInfoEXT`. */
export type MultiDrawIndexedInfoEXT = {
  firstIndex?: number;
  indexCount?: number;
  vertexOffset?: number;
};
/** `VkSubmitInfo`. */
export type SubmitInfo = {
  next?: { Win32KeyedMutexAcquireReleaseInfoNV?: Win32KeyedMutexAcquireReleaseInfoNV; Win32KeyedMutexAcquireReleaseInfoKHR?: Win32KeyedMutexAcquireReleaseInfoKHR; D3D12FenceSubmitInfoKHR?: D3D12FenceSubmitInfoKHR; DeviceGroupSubmitInfo?: DeviceGroupSubmitInfo; ProtectedSubmitInfo?: ProtectedSubmitInfo; TimelineSemaphoreSubmitInfo?: TimelineSemaphoreSubmitInfo; PerformanceQuerySubmitInfoKHR?: PerformanceQuerySubmitInfoKHR; AmigoProfilingSubmitInfoSEC?: AmigoProfilingSubmitInfoSEC; FrameBoundaryEXT?: FrameBoundaryEXT; LatencySubmissionPresentIdNV?: LatencySubmissionPresentIdNV; DeviceGroupSubmitInfoKHR?: DeviceGroupSubmitInfoKHR; TimelineSemaphoreSubmitInfoKHR?: TimelineSemaphoreSubmitInfoKHR } | bigint;
  waitSemaphoreCount?: number;
  waitSemaphores?: readonly Handle<"Semaphore">[] | bigint;
  waitDstStageMask?: readonly C.PipelineStage[] | bigint;
  commandBufferCount?: number;
  commandBuffers?: readonly Handle<"CommandBuffer">[] | bigint;
  signalSemaphoreCount?: number;
  signalSemaphores?: readonly Handle<"Semaphore">[] | bigint;
};
/** `VkDisplayPropertiesKHR`. */
export type DisplayPropertiesKHR = {
  display?: Handle<"DisplayKHR">;
  displayName?: string;
  physicalDimensions?: Extent2D;
  physicalResolution?: Extent2D;
  supportedTransforms?: C.SurfaceTransformKHR;
  planeReorderPossible?: boolean;
  persistentContent?: boolean;
};
/** `VkDisplayPlanePropertiesKHR`. */
export type DisplayPlanePropertiesKHR = {
  currentDisplay?: Handle<"DisplayKHR">;
  currentStackIndex?: number;
};
/** `VkDisplayModeParametersKHR`. */
export type DisplayModeParametersKHR = {
  visibleRegion?: Extent2D;
  refreshRate?: number;
};
/** `VkDisplayModePropertiesKHR`. */
export type DisplayModePropertiesKHR = {
  displayMode?: Handle<"DisplayModeKHR">;
  parameters?: DisplayModeParametersKHR;
};
/** `VkDisplayModeCreateInfoKHR`. */
export type DisplayModeCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  parameters?: DisplayModeParametersKHR;
};
/** `VkDisplayPlaneCapabilitiesKHR`. */
export type DisplayPlaneCapabilitiesKHR = {
  supportedAlpha?: C.DisplayPlaneAlphaKHR;
  minSrcPosition?: Offset2D;
  maxSrcPosition?: Offset2D;
  minSrcExtent?: Extent2D;
  maxSrcExtent?: Extent2D;
  minDstPosition?: Offset2D;
  maxDstPosition?: Offset2D;
  minDstExtent?: Extent2D;
  maxDstExtent?: Extent2D;
};
/** `VkDisplaySurfaceCreateInfoKHR`. */
export type DisplaySurfaceCreateInfoKHR = {
  next?: { DisplaySurfaceStereoCreateInfoNV?: DisplaySurfaceStereoCreateInfoNV } | bigint;
  flags?: number;
  displayMode?: Handle<"DisplayModeKHR">;
  planeIndex?: number;
  planeStackIndex?: number;
  transform?: C.SurfaceTransformKHR;
  globalAlpha?: number;
  alphaMode?: C.DisplayPlaneAlphaKHR;
  imageExtent?: Extent2D;
};
/** `VkDisplaySurfaceStereoCreateInfoNV`. */
export type DisplaySurfaceStereoCreateInfoNV = {
  next?: Record<string, never> | bigint;
  stereoType?: C.DisplaySurfaceStereoTypeNV;
};
/** `VkDisplayPresentInfoKHR`. */
export type DisplayPresentInfoKHR = {
  next?: Record<string, never> | bigint;
  srcRect?: Rect2D;
  dstRect?: Rect2D;
  persistent?: boolean;
};
/** `VkSurfaceCapabilitiesKHR`. */
export type SurfaceCapabilitiesKHR = {
  minImageCount?: number;
  maxImageCount?: number;
  currentExtent?: Extent2D;
  minImageExtent?: Extent2D;
  maxImageExtent?: Extent2D;
  maxImageArrayLayers?: number;
  supportedTransforms?: C.SurfaceTransformKHR;
  currentTransform?: C.SurfaceTransformKHR;
  supportedCompositeAlpha?: C.CompositeAlphaKHR;
  supportedUsageFlags?: C.ImageUsage;
};
/** `VkAndroidSurfaceCreateInfoKHR`. */
export type AndroidSurfaceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  window?: bigint;
};
/** `VkViSurfaceCreateInfoNN`. */
export type ViSurfaceCreateInfoNN = {
  next?: Record<string, never> | bigint;
  flags?: number;
  window?: bigint;
};
/** `VkWaylandSurfaceCreateInfoKHR`. */
export type WaylandSurfaceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  display?: bigint;
  surface?: bigint;
};
/** `VkWin32SurfaceCreateInfoKHR`. */
export type Win32SurfaceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  hinstance?: bigint;
  hwnd?: bigint;
};
/** `VkXlibSurfaceCreateInfoKHR`. */
export type XlibSurfaceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  dpy?: bigint;
  window?: bigint;
};
/** `VkXcbSurfaceCreateInfoKHR`. */
export type XcbSurfaceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  connection?: bigint;
  window?: number;
};
/** `VkDirectFBSurfaceCreateInfoEXT`. */
export type DirectFBSurfaceCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  dfb?: bigint;
  surface?: bigint;
};
/** `VkImagePipeSurfaceCreateInfoFUCHSIA`. */
export type ImagePipeSurfaceCreateInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  flags?: number;
  imagePipeHandle?: number;
};
/** `VkStreamDescriptorSurfaceCreateInfoGGP`. */
export type StreamDescriptorSurfaceCreateInfoGGP = {
  next?: Record<string, never> | bigint;
  flags?: number;
  streamDescriptor?: number;
};
/** `VkScreenSurfaceCreateInfoQNX`. */
export type ScreenSurfaceCreateInfoQNX = {
  next?: Record<string, never> | bigint;
  flags?: number;
  context?: bigint;
  window?: bigint;
};
/** `VkSurfaceFormatKHR`. */
export type SurfaceFormatKHR = {
  format?: C.Format;
  colorSpace?: C.ColorSpaceKHR;
};
/** `VkSwapchainCreateInfoKHR`. */
export type SwapchainCreateInfoKHR = {
  next?: { SwapchainCounterCreateInfoEXT?: SwapchainCounterCreateInfoEXT; DeviceGroupSwapchainCreateInfoKHR?: DeviceGroupSwapchainCreateInfoKHR; SwapchainDisplayNativeHdrCreateInfoAMD?: SwapchainDisplayNativeHdrCreateInfoAMD; ImageFormatListCreateInfo?: ImageFormatListCreateInfo; SurfaceFullScreenExclusiveInfoEXT?: SurfaceFullScreenExclusiveInfoEXT; SurfaceFullScreenExclusiveWin32InfoEXT?: SurfaceFullScreenExclusiveWin32InfoEXT; SwapchainPresentBarrierCreateInfoNV?: SwapchainPresentBarrierCreateInfoNV; ImageCompressionControlEXT?: ImageCompressionControlEXT; SwapchainPresentModesCreateInfoEXT?: SwapchainPresentModesCreateInfoEXT; SwapchainPresentScalingCreateInfoEXT?: SwapchainPresentScalingCreateInfoEXT; SwapchainLatencyCreateInfoNV?: SwapchainLatencyCreateInfoNV; ImageFormatListCreateInfoKHR?: ImageFormatListCreateInfoKHR } | bigint;
  flags?: C.SwapchainCreateKHR;
  surface?: Handle<"SurfaceKHR">;
  minImageCount?: number;
  imageFormat?: C.Format;
  imageColorSpace?: C.ColorSpaceKHR;
  imageExtent?: Extent2D;
  imageArrayLayers?: number;
  imageUsage?: C.ImageUsage;
  imageSharingMode?: C.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: ArrayLike<number> | bigint;
  preTransform?: C.SurfaceTransformKHR;
  compositeAlpha?: C.CompositeAlphaKHR;
  presentMode?: C.PresentModeKHR;
  clipped?: boolean;
  oldSwapchain?: Handle<"SwapchainKHR">;
};
/** `VkPresentInfoKHR`. */
export type PresentInfoKHR = {
  next?: { DisplayPresentInfoKHR?: DisplayPresentInfoKHR; PresentRegionsKHR?: PresentRegionsKHR; DeviceGroupPresentInfoKHR?: DeviceGroupPresentInfoKHR; PresentIdKHR?: PresentIdKHR; PresentTimesInfoGOOGLE?: PresentTimesInfoGOOGLE; PresentFrameTokenGGP?: PresentFrameTokenGGP; FrameBoundaryEXT?: FrameBoundaryEXT; SwapchainPresentFenceInfoEXT?: SwapchainPresentFenceInfoEXT; SwapchainPresentModeInfoEXT?: SwapchainPresentModeInfoEXT; SetPresentConfigNV?: SetPresentConfigNV } | bigint;
  waitSemaphoreCount?: number;
  waitSemaphores?: readonly Handle<"Semaphore">[] | bigint;
  swapchainCount?: number;
  swapchains?: readonly Handle<"SwapchainKHR">[] | bigint;
  imageIndices?: ArrayLike<number> | bigint;
  results?: readonly C.Result[] | bigint;
};
/** `VkDebugReportCallbackCreateInfoEXT`. */
export type DebugReportCallbackCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: C.DebugReportEXT;
  pfnCallback?: bigint;
  userData?: bigint;
};
/** `VkValidationFlagsEXT`. */
export type ValidationFlagsEXT = {
  next?: Record<string, never> | bigint;
  disabledValidationCheckCount?: number;
  disabledValidationChecks?: readonly C.ValidationCheckEXT[] | bigint;
};
/** `VkValidationFeaturesEXT`. */
export type ValidationFeaturesEXT = {
  next?: Record<string, never> | bigint;
  enabledValidationFeatureCount?: number;
  enabledValidationFeatures?: readonly C.ValidationFeatureEnableEXT[] | bigint;
  disabledValidationFeatureCount?: number;
  disabledValidationFeatures?: readonly C.ValidationFeatureDisableEXT[] | bigint;
};
/** `VkLayerSettingsCreateInfoEXT`. */
export type LayerSettingsCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  settingCount?: number;
  settings?: readonly LayerSettingEXT[] | bigint;
};
/** `VkLayerSettingEXT`. */
export type LayerSettingEXT = {
  layerName?: string;
  settingName?: string;
  type?: C.LayerSettingTypeEXT;
  valueCount?: number;
  values?: ArrayBufferView | bigint;
};
/** `VkPipelineRasterizationStateRasterizationOrderAMD`. */
export type PipelineRasterizationStateRasterizationOrderAMD = {
  next?: Record<string, never> | bigint;
  rasterizationOrder?: C.RasterizationOrderAMD;
};
/** `VkDebugMarkerObjectNameInfoEXT`. */
export type DebugMarkerObjectNameInfoEXT = {
  next?: Record<string, never> | bigint;
  objectType?: C.DebugReportObjectTypeEXT;
  object?: bigint;
  objectName?: string;
};
/** `VkDebugMarkerObjectTagInfoEXT`. */
export type DebugMarkerObjectTagInfoEXT = {
  next?: Record<string, never> | bigint;
  objectType?: C.DebugReportObjectTypeEXT;
  object?: bigint;
  tagName?: bigint;
  tagSize?: number;
  tag?: ArrayBufferView | bigint;
};
/** `VkDebugMarkerMarkerInfoEXT`. */
export type DebugMarkerMarkerInfoEXT = {
  next?: Record<string, never> | bigint;
  markerName?: string;
  color?: ArrayLike<number>;
};
/** `VkDedicatedAllocationImageCreateInfoNV`. */
export type DedicatedAllocationImageCreateInfoNV = {
  next?: Record<string, never> | bigint;
  dedicatedAllocation?: boolean;
};
/** `VkDedicatedAllocationBufferCreateInfoNV`. */
export type DedicatedAllocationBufferCreateInfoNV = {
  next?: Record<string, never> | bigint;
  dedicatedAllocation?: boolean;
};
/** `VkDedicatedAllocationMemoryAllocateInfoNV`. */
export type DedicatedAllocationMemoryAllocateInfoNV = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
  buffer?: Handle<"Buffer">;
};
/** `VkExternalImageFormatPropertiesNV`. */
export type ExternalImageFormatPropertiesNV = {
  imageFormatProperties?: ImageFormatProperties;
  externalMemoryFeatures?: C.ExternalMemoryFeatureNV;
  exportFromImportedHandleTypes?: C.ExternalMemoryHandleTypeNV;
  compatibleHandleTypes?: C.ExternalMemoryHandleTypeNV;
};
/** `VkExternalMemoryImageCreateInfoNV`. */
export type ExternalMemoryImageCreateInfoNV = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalMemoryHandleTypeNV;
};
/** `VkExportMemoryAllocateInfoNV`. */
export type ExportMemoryAllocateInfoNV = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalMemoryHandleTypeNV;
};
/** `VkImportMemoryWin32HandleInfoNV`. */
export type ImportMemoryWin32HandleInfoNV = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleTypeNV;
  handle?: bigint;
};
/** `VkExportMemoryWin32HandleInfoNV`. */
export type ExportMemoryWin32HandleInfoNV = {
  next?: Record<string, never> | bigint;
  attributes?: bigint;
  dwAccess?: number;
};
/** `VkWin32KeyedMutexAcquireReleaseInfoNV`. */
export type Win32KeyedMutexAcquireReleaseInfoNV = {
  next?: Record<string, never> | bigint;
  acquireCount?: number;
  acquireSyncs?: readonly Handle<"DeviceMemory">[] | bigint;
  acquireKeys?: readonly bigint[] | bigint;
  acquireTimeoutMilliseconds?: ArrayLike<number> | bigint;
  releaseCount?: number;
  releaseSyncs?: readonly Handle<"DeviceMemory">[] | bigint;
  releaseKeys?: readonly bigint[] | bigint;
};
/** `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV`. */
export type PhysicalDeviceDeviceGeneratedCommandsFeaturesNV = {
  next?: Record<string, never> | bigint;
  deviceGeneratedCommands?: boolean;
};
/** `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`. */
export type PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV = {
  next?: Record<string, never> | bigint;
  deviceGeneratedCompute?: boolean;
  deviceGeneratedComputePipelines?: boolean;
  deviceGeneratedComputeCaptureReplay?: boolean;
};
/** `VkDevicePrivateDataCreateInfo`. */
export type DevicePrivateDataCreateInfo = {
  next?: Record<string, never> | bigint;
  privateDataSlotRequestCount?: number;
};
/** `VkPrivateDataSlotCreateInfo`. */
export type PrivateDataSlotCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: number;
};
/** `VkPhysicalDevicePrivateDataFeatures`. */
export type PhysicalDevicePrivateDataFeatures = {
  next?: Record<string, never> | bigint;
  privateData?: boolean;
};
/** `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV`. */
export type PhysicalDeviceDeviceGeneratedCommandsPropertiesNV = {
  next?: Record<string, never> | bigint;
  maxGraphicsShaderGroupCount?: number;
  maxIndirectSequenceCount?: number;
  maxIndirectCommandsTokenCount?: number;
  maxIndirectCommandsStreamCount?: number;
  maxIndirectCommandsTokenOffset?: number;
  maxIndirectCommandsStreamStride?: number;
  minSequencesCountBufferOffsetAlignment?: number;
  minSequencesIndexBufferOffsetAlignment?: number;
  minIndirectCommandsBufferOffsetAlignment?: number;
};
/** `VkPhysicalDeviceClusterAccelerationStructureFeaturesNV`. */
export type PhysicalDeviceClusterAccelerationStructureFeaturesNV = {
  next?: Record<string, never> | bigint;
  clusterAccelerationStructure?: boolean;
};
/** `VkPhysicalDeviceClusterAccelerationStructurePropertiesNV`. */
export type PhysicalDeviceClusterAccelerationStructurePropertiesNV = {
  next?: Record<string, never> | bigint;
  maxVerticesPerCluster?: number;
  maxTrianglesPerCluster?: number;
  clusterScratchByteAlignment?: number;
  clusterByteAlignment?: number;
  clusterTemplateByteAlignment?: number;
  clusterBottomLevelByteAlignment?: number;
  clusterTemplateBoundsByteAlignment?: number;
  maxClusterGeometryIndex?: number;
};
/** `VkStridedDeviceAddressNV`. */
export type StridedDeviceAddressNV = {
  startAddress?: bigint;
  strideInBytes?: number;
};
/** `VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV`. */
export type RayTracingPipelineClusterAccelerationStructureCreateInfoNV = {
  next?: Record<string, never> | bigint;
  allowClusterAccelerationStructure?: boolean;
};
/** `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV`. */
export type ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV = {
  geometryIndex?: number;
  reserved?: number;
  geometryFlags?: number;
};
/** `VkClusterAccelerationStructureMoveObjectsInfoNV`. */
export type ClusterAccelerationStructureMoveObjectsInfoNV = {
  srcAccelerationStructure?: bigint;
};
/** `VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV`. */
export type ClusterAccelerationStructureBuildClustersBottomLevelInfoNV = {
  clusterReferencesCount?: number;
  clusterReferencesStride?: number;
  clusterReferences?: bigint;
};
/** `VkClusterAccelerationStructureBuildTriangleClusterInfoNV`. */
export type ClusterAccelerationStructureBuildTriangleClusterInfoNV = {
  clusterID?: number;
  clusterFlags?: C.ClusterAccelerationStructureClusterNV;
  triangleCount?: number;
  vertexCount?: number;
  positionTruncateBitCount?: number;
  indexType?: number;
  opacityMicromapIndexType?: number;
  baseGeometryIndexAndGeometryFlags?: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  indexBufferStride?: number;
  vertexBufferStride?: number;
  geometryIndexAndFlagsBufferStride?: number;
  opacityMicromapIndexBufferStride?: number;
  indexBuffer?: bigint;
  vertexBuffer?: bigint;
  geometryIndexAndFlagsBuffer?: bigint;
  opacityMicromapArray?: bigint;
  opacityMicromapIndexBuffer?: bigint;
};
/** `VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV`. */
export type ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV = {
  clusterID?: number;
  clusterFlags?: C.ClusterAccelerationStructureClusterNV;
  triangleCount?: number;
  vertexCount?: number;
  positionTruncateBitCount?: number;
  indexType?: number;
  opacityMicromapIndexType?: number;
  baseGeometryIndexAndGeometryFlags?: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  indexBufferStride?: number;
  vertexBufferStride?: number;
  geometryIndexAndFlagsBufferStride?: number;
  opacityMicromapIndexBufferStride?: number;
  indexBuffer?: bigint;
  vertexBuffer?: bigint;
  geometryIndexAndFlagsBuffer?: bigint;
  opacityMicromapArray?: bigint;
  opacityMicromapIndexBuffer?: bigint;
  instantiationBoundingBoxLimit?: bigint;
};
/** `VkClusterAccelerationStructureInstantiateClusterInfoNV`. */
export type ClusterAccelerationStructureInstantiateClusterInfoNV = {
  clusterIdOffset?: number;
  geometryIndexOffset?: number;
  reserved?: number;
  clusterTemplateAddress?: bigint;
  vertexBuffer?: StridedDeviceAddressNV;
};
/** `VkClusterAccelerationStructureClustersBottomLevelInputNV`. */
export type ClusterAccelerationStructureClustersBottomLevelInputNV = {
  next?: Record<string, never> | bigint;
  maxTotalClusterCount?: number;
  maxClusterCountPerAccelerationStructure?: number;
};
/** `VkClusterAccelerationStructureTriangleClusterInputNV`. */
export type ClusterAccelerationStructureTriangleClusterInputNV = {
  next?: Record<string, never> | bigint;
  vertexFormat?: C.Format;
  maxGeometryIndexValue?: number;
  maxClusterUniqueGeometryCount?: number;
  maxClusterTriangleCount?: number;
  maxClusterVertexCount?: number;
  maxTotalTriangleCount?: number;
  maxTotalVertexCount?: number;
  minPositionTruncateBitCount?: number;
};
/** `VkClusterAccelerationStructureMoveObjectsInputNV`. */
export type ClusterAccelerationStructureMoveObjectsInputNV = {
  next?: Record<string, never> | bigint;
  type?: C.ClusterAccelerationStructureTypeNV;
  noMoveOverlap?: boolean;
  maxMovedBytes?: number;
};
/** `VkClusterAccelerationStructureOpInputNV`. */
export type ClusterAccelerationStructureOpInputNV = {
  clustersBottomLevel?: ClusterAccelerationStructureClustersBottomLevelInputNV | bigint;
  triangleClusters?: ClusterAccelerationStructureTriangleClusterInputNV | bigint;
  moveObjects?: ClusterAccelerationStructureMoveObjectsInputNV | bigint;
};
/** `VkClusterAccelerationStructureInputInfoNV`. */
export type ClusterAccelerationStructureInputInfoNV = {
  next?: Record<string, never> | bigint;
  maxAccelerationStructureCount?: number;
  flags?: C.BuildAccelerationStructureKHR;
  opType?: C.ClusterAccelerationStructureOpTypeNV;
  opMode?: C.ClusterAccelerationStructureOpModeNV;
  opInput?: ClusterAccelerationStructureOpInputNV;
};
/** `VkClusterAccelerationStructureCommandsInfoNV`. */
export type ClusterAccelerationStructureCommandsInfoNV = {
  next?: Record<string, never> | bigint;
  input?: ClusterAccelerationStructureInputInfoNV;
  dstImplicitData?: bigint;
  scratchData?: bigint;
  dstAddressesArray?: StridedDeviceAddressRegionKHR;
  dstSizesArray?: StridedDeviceAddressRegionKHR;
  srcInfosArray?: StridedDeviceAddressRegionKHR;
  srcInfosCount?: bigint;
  addressResolutionFlags?: C.ClusterAccelerationStructureAddressResolutionNV;
};
/** `VkPhysicalDeviceMultiDrawPropertiesEXT`. */
export type PhysicalDeviceMultiDrawPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxMultiDrawCount?: number;
};
/** `VkGraphicsShaderGroupCreateInfoNV`. */
export type GraphicsShaderGroupCreateInfoNV = {
  next?: Record<string, never> | bigint;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | bigint;
  vertexInputState?: PipelineVertexInputStateCreateInfo | bigint;
  tessellationState?: PipelineTessellationStateCreateInfo | bigint;
};
/** `VkGraphicsPipelineShaderGroupsCreateInfoNV`. */
export type GraphicsPipelineShaderGroupsCreateInfoNV = {
  next?: Record<string, never> | bigint;
  groupCount?: number;
  groups?: readonly GraphicsShaderGroupCreateInfoNV[] | bigint;
  pipelineCount?: number;
  pipelines?: readonly Handle<"Pipeline">[] | bigint;
};
/** `VkBindShaderGroupIndirectCommandNV`. */
export type BindShaderGroupIndirectCommandNV = {
  groupIndex?: number;
};
/** `VkBindIndexBufferIndirectCommandNV`. */
export type BindIndexBufferIndirectCommandNV = {
  bufferAddress?: bigint;
  size?: number;
  indexType?: C.IndexType;
};
/** `VkBindVertexBufferIndirectCommandNV`. */
export type BindVertexBufferIndirectCommandNV = {
  bufferAddress?: bigint;
  size?: number;
  stride?: number;
};
/** `VkSetStateFlagsIndirectCommandNV`. */
export type SetStateFlagsIndirectCommandNV = {
  data?: number;
};
/** `VkIndirectCommandsStreamNV`. */
export type IndirectCommandsStreamNV = {
  buffer?: Handle<"Buffer">;
  offset?: number;
};
/** `VkIndirectCommandsLayoutTokenNV`. */
export type IndirectCommandsLayoutTokenNV = {
  next?: Record<string, never> | bigint;
  tokenType?: C.IndirectCommandsTokenTypeNV;
  stream?: number;
  offset?: number;
  vertexBindingUnit?: number;
  vertexDynamicStride?: boolean;
  pushconstantPipelineLayout?: Handle<"PipelineLayout">;
  pushconstantShaderStageFlags?: C.ShaderStage;
  pushconstantOffset?: number;
  pushconstantSize?: number;
  indirectStateFlags?: C.IndirectStateNV;
  indexTypeCount?: number;
  indexTypes?: readonly C.IndexType[] | bigint;
  indexTypeValues?: ArrayLike<number> | bigint;
};
/** `VkIndirectCommandsLayoutCreateInfoNV`. */
export type IndirectCommandsLayoutCreateInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: C.IndirectCommandsLayoutUsageNV;
  pipelineBindPoint?: C.PipelineBindPoint;
  tokenCount?: number;
  tokens?: readonly IndirectCommandsLayoutTokenNV[] | bigint;
  streamCount?: number;
  streamStrides?: ArrayLike<number> | bigint;
};
/** `VkGeneratedCommandsInfoNV`. */
export type GeneratedCommandsInfoNV = {
  next?: Record<string, never> | bigint;
  pipelineBindPoint?: C.PipelineBindPoint;
  pipeline?: Handle<"Pipeline">;
  indirectCommandsLayout?: Handle<"IndirectCommandsLayoutNV">;
  streamCount?: number;
  streams?: readonly IndirectCommandsStreamNV[] | bigint;
  sequencesCount?: number;
  preprocessBuffer?: Handle<"Buffer">;
  preprocessOffset?: number;
  preprocessSize?: number;
  sequencesCountBuffer?: Handle<"Buffer">;
  sequencesCountOffset?: number;
  sequencesIndexBuffer?: Handle<"Buffer">;
  sequencesIndexOffset?: number;
};
/** `VkGeneratedCommandsMemoryRequirementsInfoNV`. */
export type GeneratedCommandsMemoryRequirementsInfoNV = {
  next?: Record<string, never> | bigint;
  pipelineBindPoint?: C.PipelineBindPoint;
  pipeline?: Handle<"Pipeline">;
  indirectCommandsLayout?: Handle<"IndirectCommandsLayoutNV">;
  maxSequencesCount?: number;
};
/** `VkPipelineIndirectDeviceAddressInfoNV`. */
export type PipelineIndirectDeviceAddressInfoNV = {
  next?: Record<string, never> | bigint;
  pipelineBindPoint?: C.PipelineBindPoint;
  pipeline?: Handle<"Pipeline">;
};
/** `VkBindPipelineIndirectCommandNV`. */
export type BindPipelineIndirectCommandNV = {
  pipelineAddress?: bigint;
};
/** `VkPhysicalDeviceFeatures2`. */
export type PhysicalDeviceFeatures2 = {
  next?: { PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsFeaturesNV; PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV; PhysicalDevicePrivateDataFeatures?: PhysicalDevicePrivateDataFeatures; PhysicalDeviceClusterAccelerationStructureFeaturesNV?: PhysicalDeviceClusterAccelerationStructureFeaturesNV; PhysicalDeviceVariablePointersFeatures?: PhysicalDeviceVariablePointersFeatures; PhysicalDeviceMultiviewFeatures?: PhysicalDeviceMultiviewFeatures; PhysicalDevicePresentIdFeaturesKHR?: PhysicalDevicePresentIdFeaturesKHR; PhysicalDevicePresentWaitFeaturesKHR?: PhysicalDevicePresentWaitFeaturesKHR; PhysicalDevice16BitStorageFeatures?: PhysicalDevice16BitStorageFeatures; PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: PhysicalDeviceShaderSubgroupExtendedTypesFeatures; PhysicalDeviceSamplerYcbcrConversionFeatures?: PhysicalDeviceSamplerYcbcrConversionFeatures; PhysicalDeviceProtectedMemoryFeatures?: PhysicalDeviceProtectedMemoryFeatures; PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: PhysicalDeviceBlendOperationAdvancedFeaturesEXT; PhysicalDeviceMultiDrawFeaturesEXT?: PhysicalDeviceMultiDrawFeaturesEXT; PhysicalDeviceInlineUniformBlockFeatures?: PhysicalDeviceInlineUniformBlockFeatures; PhysicalDeviceMaintenance4Features?: PhysicalDeviceMaintenance4Features; PhysicalDeviceMaintenance5Features?: PhysicalDeviceMaintenance5Features; PhysicalDeviceMaintenance6Features?: PhysicalDeviceMaintenance6Features; PhysicalDeviceMaintenance7FeaturesKHR?: PhysicalDeviceMaintenance7FeaturesKHR; PhysicalDeviceMaintenance8FeaturesKHR?: PhysicalDeviceMaintenance8FeaturesKHR; PhysicalDeviceShaderDrawParametersFeatures?: PhysicalDeviceShaderDrawParametersFeatures; PhysicalDeviceShaderFloat16Int8Features?: PhysicalDeviceShaderFloat16Int8Features; PhysicalDeviceHostQueryResetFeatures?: PhysicalDeviceHostQueryResetFeatures; PhysicalDeviceGlobalPriorityQueryFeatures?: PhysicalDeviceGlobalPriorityQueryFeatures; PhysicalDeviceDeviceMemoryReportFeaturesEXT?: PhysicalDeviceDeviceMemoryReportFeaturesEXT; PhysicalDeviceDescriptorIndexingFeatures?: PhysicalDeviceDescriptorIndexingFeatures; PhysicalDeviceTimelineSemaphoreFeatures?: PhysicalDeviceTimelineSemaphoreFeatures; PhysicalDevice8BitStorageFeatures?: PhysicalDevice8BitStorageFeatures; PhysicalDeviceConditionalRenderingFeaturesEXT?: PhysicalDeviceConditionalRenderingFeaturesEXT; PhysicalDeviceVulkanMemoryModelFeatures?: PhysicalDeviceVulkanMemoryModelFeatures; PhysicalDeviceShaderAtomicInt64Features?: PhysicalDeviceShaderAtomicInt64Features; PhysicalDeviceShaderAtomicFloatFeaturesEXT?: PhysicalDeviceShaderAtomicFloatFeaturesEXT; PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: PhysicalDeviceShaderAtomicFloat2FeaturesEXT; PhysicalDeviceVertexAttributeDivisorFeatures?: PhysicalDeviceVertexAttributeDivisorFeatures; PhysicalDeviceASTCDecodeFeaturesEXT?: PhysicalDeviceASTCDecodeFeaturesEXT; PhysicalDeviceTransformFeedbackFeaturesEXT?: PhysicalDeviceTransformFeedbackFeaturesEXT; PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: PhysicalDeviceRepresentativeFragmentTestFeaturesNV; PhysicalDeviceExclusiveScissorFeaturesNV?: PhysicalDeviceExclusiveScissorFeaturesNV; PhysicalDeviceCornerSampledImageFeaturesNV?: PhysicalDeviceCornerSampledImageFeaturesNV; PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: PhysicalDeviceComputeShaderDerivativesFeaturesKHR; PhysicalDeviceShaderImageFootprintFeaturesNV?: PhysicalDeviceShaderImageFootprintFeaturesNV; PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV; PhysicalDeviceCopyMemoryIndirectFeaturesNV?: PhysicalDeviceCopyMemoryIndirectFeaturesNV; PhysicalDeviceMemoryDecompressionFeaturesNV?: PhysicalDeviceMemoryDecompressionFeaturesNV; PhysicalDeviceShadingRateImageFeaturesNV?: PhysicalDeviceShadingRateImageFeaturesNV; PhysicalDeviceInvocationMaskFeaturesHUAWEI?: PhysicalDeviceInvocationMaskFeaturesHUAWEI; PhysicalDeviceMeshShaderFeaturesNV?: PhysicalDeviceMeshShaderFeaturesNV; PhysicalDeviceMeshShaderFeaturesEXT?: PhysicalDeviceMeshShaderFeaturesEXT; PhysicalDeviceAccelerationStructureFeaturesKHR?: PhysicalDeviceAccelerationStructureFeaturesKHR; PhysicalDeviceRayTracingPipelineFeaturesKHR?: PhysicalDeviceRayTracingPipelineFeaturesKHR; PhysicalDeviceRayQueryFeaturesKHR?: PhysicalDeviceRayQueryFeaturesKHR; PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: PhysicalDeviceRayTracingMaintenance1FeaturesKHR; PhysicalDeviceFragmentDensityMapFeaturesEXT?: PhysicalDeviceFragmentDensityMapFeaturesEXT; PhysicalDeviceFragmentDensityMap2FeaturesEXT?: PhysicalDeviceFragmentDensityMap2FeaturesEXT; PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM?: PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM; PhysicalDeviceScalarBlockLayoutFeatures?: PhysicalDeviceScalarBlockLayoutFeatures; PhysicalDeviceUniformBufferStandardLayoutFeatures?: PhysicalDeviceUniformBufferStandardLayoutFeatures; PhysicalDeviceDepthClipEnableFeaturesEXT?: PhysicalDeviceDepthClipEnableFeaturesEXT; PhysicalDeviceMemoryPriorityFeaturesEXT?: PhysicalDeviceMemoryPriorityFeaturesEXT; PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT; PhysicalDeviceBufferDeviceAddressFeatures?: PhysicalDeviceBufferDeviceAddressFeatures; PhysicalDeviceBufferDeviceAddressFeaturesEXT?: PhysicalDeviceBufferDeviceAddressFeaturesEXT; PhysicalDeviceImagelessFramebufferFeatures?: PhysicalDeviceImagelessFramebufferFeatures; PhysicalDeviceTextureCompressionASTCHDRFeatures?: PhysicalDeviceTextureCompressionASTCHDRFeatures; PhysicalDeviceCooperativeMatrixFeaturesNV?: PhysicalDeviceCooperativeMatrixFeaturesNV; PhysicalDeviceYcbcrImageArraysFeaturesEXT?: PhysicalDeviceYcbcrImageArraysFeaturesEXT; PhysicalDevicePresentBarrierFeaturesNV?: PhysicalDevicePresentBarrierFeaturesNV; PhysicalDevicePerformanceQueryFeaturesKHR?: PhysicalDevicePerformanceQueryFeaturesKHR; PhysicalDeviceCoverageReductionModeFeaturesNV?: PhysicalDeviceCoverageReductionModeFeaturesNV; PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL; PhysicalDeviceShaderClockFeaturesKHR?: PhysicalDeviceShaderClockFeaturesKHR; PhysicalDeviceIndexTypeUint8Features?: PhysicalDeviceIndexTypeUint8Features; PhysicalDeviceShaderSMBuiltinsFeaturesNV?: PhysicalDeviceShaderSMBuiltinsFeaturesNV; PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: PhysicalDeviceFragmentShaderInterlockFeaturesEXT; PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: PhysicalDeviceSeparateDepthStencilLayoutsFeatures; PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT; PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: PhysicalDevicePipelineExecutablePropertiesFeaturesKHR; PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: PhysicalDeviceShaderDemoteToHelperInvocationFeatures; PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: PhysicalDeviceTexelBufferAlignmentFeaturesEXT; PhysicalDeviceSubgroupSizeControlFeatures?: PhysicalDeviceSubgroupSizeControlFeatures; PhysicalDeviceLineRasterizationFeatures?: PhysicalDeviceLineRasterizationFeatures; PhysicalDevicePipelineCreationCacheControlFeatures?: PhysicalDevicePipelineCreationCacheControlFeatures; PhysicalDeviceVulkan11Features?: PhysicalDeviceVulkan11Features; PhysicalDeviceVulkan12Features?: PhysicalDeviceVulkan12Features; PhysicalDeviceVulkan13Features?: PhysicalDeviceVulkan13Features; PhysicalDeviceVulkan14Features?: PhysicalDeviceVulkan14Features; PhysicalDeviceCoherentMemoryFeaturesAMD?: PhysicalDeviceCoherentMemoryFeaturesAMD; PhysicalDeviceCustomBorderColorFeaturesEXT?: PhysicalDeviceCustomBorderColorFeaturesEXT; PhysicalDeviceBorderColorSwizzleFeaturesEXT?: PhysicalDeviceBorderColorSwizzleFeaturesEXT; PhysicalDeviceExtendedDynamicStateFeaturesEXT?: PhysicalDeviceExtendedDynamicStateFeaturesEXT; PhysicalDeviceExtendedDynamicState2FeaturesEXT?: PhysicalDeviceExtendedDynamicState2FeaturesEXT; PhysicalDeviceExtendedDynamicState3FeaturesEXT?: PhysicalDeviceExtendedDynamicState3FeaturesEXT; PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: PhysicalDevicePartitionedAccelerationStructureFeaturesNV; PhysicalDeviceDiagnosticsConfigFeaturesNV?: PhysicalDeviceDiagnosticsConfigFeaturesNV; PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures; PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR; PhysicalDeviceRobustness2FeaturesEXT?: PhysicalDeviceRobustness2FeaturesEXT; PhysicalDeviceImageRobustnessFeatures?: PhysicalDeviceImageRobustnessFeatures; PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR; PhysicalDevicePortabilitySubsetFeaturesKHR?: PhysicalDevicePortabilitySubsetFeaturesKHR; PhysicalDevice4444FormatsFeaturesEXT?: PhysicalDevice4444FormatsFeaturesEXT; PhysicalDeviceSubpassShadingFeaturesHUAWEI?: PhysicalDeviceSubpassShadingFeaturesHUAWEI; PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: PhysicalDeviceClusterCullingShaderFeaturesHUAWEI; PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: PhysicalDeviceShaderImageAtomicInt64FeaturesEXT; PhysicalDeviceFragmentShadingRateFeaturesKHR?: PhysicalDeviceFragmentShadingRateFeaturesKHR; PhysicalDeviceShaderTerminateInvocationFeatures?: PhysicalDeviceShaderTerminateInvocationFeatures; PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: PhysicalDeviceFragmentShadingRateEnumsFeaturesNV; PhysicalDeviceImage2DViewOf3DFeaturesEXT?: PhysicalDeviceImage2DViewOf3DFeaturesEXT; PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: PhysicalDeviceImageSlicedViewOf3DFeaturesEXT; PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT; PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: PhysicalDeviceLegacyVertexAttributesFeaturesEXT; PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: PhysicalDeviceMutableDescriptorTypeFeaturesEXT; PhysicalDeviceDepthClipControlFeaturesEXT?: PhysicalDeviceDepthClipControlFeaturesEXT; PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT; PhysicalDeviceDepthClampControlFeaturesEXT?: PhysicalDeviceDepthClampControlFeaturesEXT; PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: PhysicalDeviceVertexInputDynamicStateFeaturesEXT; PhysicalDeviceExternalMemoryRDMAFeaturesNV?: PhysicalDeviceExternalMemoryRDMAFeaturesNV; PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR; PhysicalDeviceColorWriteEnableFeaturesEXT?: PhysicalDeviceColorWriteEnableFeaturesEXT; PhysicalDeviceSynchronization2Features?: PhysicalDeviceSynchronization2Features; PhysicalDeviceHostImageCopyFeatures?: PhysicalDeviceHostImageCopyFeatures; PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT; PhysicalDeviceLegacyDitheringFeaturesEXT?: PhysicalDeviceLegacyDitheringFeaturesEXT; PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT; PhysicalDevicePipelineProtectedAccessFeatures?: PhysicalDevicePipelineProtectedAccessFeatures; PhysicalDeviceVideoMaintenance1FeaturesKHR?: PhysicalDeviceVideoMaintenance1FeaturesKHR; PhysicalDeviceVideoMaintenance2FeaturesKHR?: PhysicalDeviceVideoMaintenance2FeaturesKHR; PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR; PhysicalDeviceVideoEncodeAV1FeaturesKHR?: PhysicalDeviceVideoEncodeAV1FeaturesKHR; PhysicalDeviceInheritedViewportScissorFeaturesNV?: PhysicalDeviceInheritedViewportScissorFeaturesNV; PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT; PhysicalDeviceProvokingVertexFeaturesEXT?: PhysicalDeviceProvokingVertexFeaturesEXT; PhysicalDeviceDescriptorBufferFeaturesEXT?: PhysicalDeviceDescriptorBufferFeaturesEXT; PhysicalDeviceShaderIntegerDotProductFeatures?: PhysicalDeviceShaderIntegerDotProductFeatures; PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR; PhysicalDeviceRayTracingMotionBlurFeaturesNV?: PhysicalDeviceRayTracingMotionBlurFeaturesNV; PhysicalDeviceRayTracingValidationFeaturesNV?: PhysicalDeviceRayTracingValidationFeaturesNV; PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV; PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: PhysicalDeviceRGBA10X6FormatsFeaturesEXT; PhysicalDeviceDynamicRenderingFeatures?: PhysicalDeviceDynamicRenderingFeatures; PhysicalDeviceImageViewMinLodFeaturesEXT?: PhysicalDeviceImageViewMinLodFeaturesEXT; PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT; PhysicalDeviceLinearColorAttachmentFeaturesNV?: PhysicalDeviceLinearColorAttachmentFeaturesNV; PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT; PhysicalDevicePipelineBinaryFeaturesKHR?: PhysicalDevicePipelineBinaryFeaturesKHR; PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE; PhysicalDeviceNestedCommandBufferFeaturesEXT?: PhysicalDeviceNestedCommandBufferFeaturesEXT; PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: PhysicalDeviceShaderModuleIdentifierFeaturesEXT; PhysicalDeviceImageCompressionControlFeaturesEXT?: PhysicalDeviceImageCompressionControlFeaturesEXT; PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT; PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: PhysicalDeviceSubpassMergeFeedbackFeaturesEXT; PhysicalDeviceOpacityMicromapFeaturesEXT?: PhysicalDeviceOpacityMicromapFeaturesEXT; PhysicalDeviceDisplacementMicromapFeaturesNV?: PhysicalDeviceDisplacementMicromapFeaturesNV; PhysicalDevicePipelinePropertiesFeaturesEXT?: PhysicalDevicePipelinePropertiesFeaturesEXT; PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD; PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: PhysicalDeviceNonSeamlessCubeMapFeaturesEXT; PhysicalDevicePipelineRobustnessFeatures?: PhysicalDevicePipelineRobustnessFeatures; PhysicalDeviceImageProcessingFeaturesQCOM?: PhysicalDeviceImageProcessingFeaturesQCOM; PhysicalDeviceTilePropertiesFeaturesQCOM?: PhysicalDeviceTilePropertiesFeaturesQCOM; PhysicalDeviceAmigoProfilingFeaturesSEC?: PhysicalDeviceAmigoProfilingFeaturesSEC; PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT; PhysicalDeviceAddressBindingReportFeaturesEXT?: PhysicalDeviceAddressBindingReportFeaturesEXT; PhysicalDeviceOpticalFlowFeaturesNV?: PhysicalDeviceOpticalFlowFeaturesNV; PhysicalDeviceFaultFeaturesEXT?: PhysicalDeviceFaultFeaturesEXT; PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT; PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: PhysicalDeviceShaderCoreBuiltinsFeaturesARM; PhysicalDeviceFrameBoundaryFeaturesEXT?: PhysicalDeviceFrameBoundaryFeaturesEXT; PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT; PhysicalDeviceSwapchainMaintenance1FeaturesEXT?: PhysicalDeviceSwapchainMaintenance1FeaturesEXT; PhysicalDeviceDepthBiasControlFeaturesEXT?: PhysicalDeviceDepthBiasControlFeaturesEXT; PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: PhysicalDeviceRayTracingInvocationReorderFeaturesNV; PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV; PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM; PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: PhysicalDeviceRayTracingPositionFetchFeaturesKHR; PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM; PhysicalDeviceShaderObjectFeaturesEXT?: PhysicalDeviceShaderObjectFeaturesEXT; PhysicalDeviceShaderTileImageFeaturesEXT?: PhysicalDeviceShaderTileImageFeaturesEXT; PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX?: PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX; PhysicalDeviceCooperativeMatrixFeaturesKHR?: PhysicalDeviceCooperativeMatrixFeaturesKHR; PhysicalDeviceShaderEnqueueFeaturesAMDX?: PhysicalDeviceShaderEnqueueFeaturesAMDX; PhysicalDeviceAntiLagFeaturesAMD?: PhysicalDeviceAntiLagFeaturesAMD; PhysicalDeviceCubicClampFeaturesQCOM?: PhysicalDeviceCubicClampFeaturesQCOM; PhysicalDeviceYcbcrDegammaFeaturesQCOM?: PhysicalDeviceYcbcrDegammaFeaturesQCOM; PhysicalDeviceCubicWeightsFeaturesQCOM?: PhysicalDeviceCubicWeightsFeaturesQCOM; PhysicalDeviceImageProcessing2FeaturesQCOM?: PhysicalDeviceImageProcessing2FeaturesQCOM; PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: PhysicalDeviceDescriptorPoolOverallocationFeaturesNV; PhysicalDevicePerStageDescriptorSetFeaturesNV?: PhysicalDevicePerStageDescriptorSetFeaturesNV; PhysicalDeviceExternalFormatResolveFeaturesANDROID?: PhysicalDeviceExternalFormatResolveFeaturesANDROID; PhysicalDeviceCudaKernelLaunchFeaturesNV?: PhysicalDeviceCudaKernelLaunchFeaturesNV; PhysicalDeviceSchedulingControlsFeaturesARM?: PhysicalDeviceSchedulingControlsFeaturesARM; PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: PhysicalDeviceRelaxedLineRasterizationFeaturesIMG; PhysicalDeviceRenderPassStripedFeaturesARM?: PhysicalDeviceRenderPassStripedFeaturesARM; PhysicalDevicePipelineOpacityMicromapFeaturesARM?: PhysicalDevicePipelineOpacityMicromapFeaturesARM; PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR; PhysicalDeviceShaderSubgroupRotateFeatures?: PhysicalDeviceShaderSubgroupRotateFeatures; PhysicalDeviceShaderExpectAssumeFeatures?: PhysicalDeviceShaderExpectAssumeFeatures; PhysicalDeviceShaderFloatControls2Features?: PhysicalDeviceShaderFloatControls2Features; PhysicalDeviceDynamicRenderingLocalReadFeatures?: PhysicalDeviceDynamicRenderingLocalReadFeatures; PhysicalDeviceShaderQuadControlFeaturesKHR?: PhysicalDeviceShaderQuadControlFeaturesKHR; PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV; PhysicalDeviceMapMemoryPlacedFeaturesEXT?: PhysicalDeviceMapMemoryPlacedFeaturesEXT; PhysicalDeviceRawAccessChainsFeaturesNV?: PhysicalDeviceRawAccessChainsFeaturesNV; PhysicalDeviceCommandBufferInheritanceFeaturesNV?: PhysicalDeviceCommandBufferInheritanceFeaturesNV; PhysicalDeviceImageAlignmentControlFeaturesMESA?: PhysicalDeviceImageAlignmentControlFeaturesMESA; PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: PhysicalDeviceShaderReplicatedCompositesFeaturesEXT; PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT?: PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT; PhysicalDeviceCooperativeMatrix2FeaturesNV?: PhysicalDeviceCooperativeMatrix2FeaturesNV; PhysicalDeviceHdrVividFeaturesHUAWEI?: PhysicalDeviceHdrVividFeaturesHUAWEI; PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: PhysicalDeviceVertexAttributeRobustnessFeaturesEXT; PhysicalDeviceDepthClampZeroOneFeaturesKHR?: PhysicalDeviceDepthClampZeroOneFeaturesKHR; PhysicalDeviceCooperativeVectorFeaturesNV?: PhysicalDeviceCooperativeVectorFeaturesNV; PhysicalDevicePresentMeteringFeaturesNV?: PhysicalDevicePresentMeteringFeaturesNV; PhysicalDevicePrivateDataFeaturesEXT?: PhysicalDevicePrivateDataFeaturesEXT; PhysicalDeviceVariablePointersFeaturesKHR?: PhysicalDeviceVariablePointersFeaturesKHR; PhysicalDeviceVariablePointerFeaturesKHR?: PhysicalDeviceVariablePointerFeaturesKHR; PhysicalDeviceVariablePointerFeatures?: PhysicalDeviceVariablePointerFeatures; PhysicalDeviceMultiviewFeaturesKHR?: PhysicalDeviceMultiviewFeaturesKHR; PhysicalDevice16BitStorageFeaturesKHR?: PhysicalDevice16BitStorageFeaturesKHR; PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR?: PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR; PhysicalDeviceSamplerYcbcrConversionFeaturesKHR?: PhysicalDeviceSamplerYcbcrConversionFeaturesKHR; PhysicalDeviceInlineUniformBlockFeaturesEXT?: PhysicalDeviceInlineUniformBlockFeaturesEXT; PhysicalDeviceMaintenance4FeaturesKHR?: PhysicalDeviceMaintenance4FeaturesKHR; PhysicalDeviceMaintenance5FeaturesKHR?: PhysicalDeviceMaintenance5FeaturesKHR; PhysicalDeviceMaintenance6FeaturesKHR?: PhysicalDeviceMaintenance6FeaturesKHR; PhysicalDeviceShaderDrawParameterFeatures?: PhysicalDeviceShaderDrawParameterFeatures; PhysicalDeviceShaderFloat16Int8FeaturesKHR?: PhysicalDeviceShaderFloat16Int8FeaturesKHR; PhysicalDeviceFloat16Int8FeaturesKHR?: PhysicalDeviceFloat16Int8FeaturesKHR; PhysicalDeviceHostQueryResetFeaturesEXT?: PhysicalDeviceHostQueryResetFeaturesEXT; PhysicalDeviceGlobalPriorityQueryFeaturesKHR?: PhysicalDeviceGlobalPriorityQueryFeaturesKHR; PhysicalDeviceGlobalPriorityQueryFeaturesEXT?: PhysicalDeviceGlobalPriorityQueryFeaturesEXT; PhysicalDeviceDescriptorIndexingFeaturesEXT?: PhysicalDeviceDescriptorIndexingFeaturesEXT; PhysicalDeviceTimelineSemaphoreFeaturesKHR?: PhysicalDeviceTimelineSemaphoreFeaturesKHR; PhysicalDevice8BitStorageFeaturesKHR?: PhysicalDevice8BitStorageFeaturesKHR; PhysicalDeviceVulkanMemoryModelFeaturesKHR?: PhysicalDeviceVulkanMemoryModelFeaturesKHR; PhysicalDeviceShaderAtomicInt64FeaturesKHR?: PhysicalDeviceShaderAtomicInt64FeaturesKHR; PhysicalDeviceVertexAttributeDivisorFeaturesKHR?: PhysicalDeviceVertexAttributeDivisorFeaturesKHR; PhysicalDeviceVertexAttributeDivisorFeaturesEXT?: PhysicalDeviceVertexAttributeDivisorFeaturesEXT; PhysicalDeviceComputeShaderDerivativesFeaturesNV?: PhysicalDeviceComputeShaderDerivativesFeaturesNV; PhysicalDeviceFragmentShaderBarycentricFeaturesNV?: PhysicalDeviceFragmentShaderBarycentricFeaturesNV; PhysicalDeviceScalarBlockLayoutFeaturesEXT?: PhysicalDeviceScalarBlockLayoutFeaturesEXT; PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR?: PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR; PhysicalDeviceBufferDeviceAddressFeaturesKHR?: PhysicalDeviceBufferDeviceAddressFeaturesKHR; PhysicalDeviceBufferAddressFeaturesEXT?: PhysicalDeviceBufferAddressFeaturesEXT; PhysicalDeviceImagelessFramebufferFeaturesKHR?: PhysicalDeviceImagelessFramebufferFeaturesKHR; PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT?: PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT; PhysicalDeviceIndexTypeUint8FeaturesKHR?: PhysicalDeviceIndexTypeUint8FeaturesKHR; PhysicalDeviceIndexTypeUint8FeaturesEXT?: PhysicalDeviceIndexTypeUint8FeaturesEXT; PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR?: PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR; PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT?: PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT; PhysicalDeviceSubgroupSizeControlFeaturesEXT?: PhysicalDeviceSubgroupSizeControlFeaturesEXT; PhysicalDeviceLineRasterizationFeaturesKHR?: PhysicalDeviceLineRasterizationFeaturesKHR; PhysicalDeviceLineRasterizationFeaturesEXT?: PhysicalDeviceLineRasterizationFeaturesEXT; PhysicalDevicePipelineCreationCacheControlFeaturesEXT?: PhysicalDevicePipelineCreationCacheControlFeaturesEXT; PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR?: PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR; PhysicalDeviceImageRobustnessFeaturesEXT?: PhysicalDeviceImageRobustnessFeaturesEXT; PhysicalDeviceShaderTerminateInvocationFeaturesKHR?: PhysicalDeviceShaderTerminateInvocationFeaturesKHR; PhysicalDeviceMutableDescriptorTypeFeaturesVALVE?: PhysicalDeviceMutableDescriptorTypeFeaturesVALVE; PhysicalDeviceSynchronization2FeaturesKHR?: PhysicalDeviceSynchronization2FeaturesKHR; PhysicalDeviceHostImageCopyFeaturesEXT?: PhysicalDeviceHostImageCopyFeaturesEXT; PhysicalDevicePipelineProtectedAccessFeaturesEXT?: PhysicalDevicePipelineProtectedAccessFeaturesEXT; PhysicalDeviceShaderIntegerDotProductFeaturesKHR?: PhysicalDeviceShaderIntegerDotProductFeaturesKHR; PhysicalDeviceDynamicRenderingFeaturesKHR?: PhysicalDeviceDynamicRenderingFeaturesKHR; PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM?: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM; PhysicalDevicePipelineRobustnessFeaturesEXT?: PhysicalDevicePipelineRobustnessFeaturesEXT; PhysicalDeviceDepthClampZeroOneFeaturesEXT?: PhysicalDeviceDepthClampZeroOneFeaturesEXT; PhysicalDeviceShaderSubgroupRotateFeaturesKHR?: PhysicalDeviceShaderSubgroupRotateFeaturesKHR; PhysicalDeviceShaderExpectAssumeFeaturesKHR?: PhysicalDeviceShaderExpectAssumeFeaturesKHR; PhysicalDeviceShaderFloatControls2FeaturesKHR?: PhysicalDeviceShaderFloatControls2FeaturesKHR; PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR?: PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR } | bigint;
  features?: PhysicalDeviceFeatures;
};
/** `VkPhysicalDeviceProperties2`. */
export type PhysicalDeviceProperties2 = {
  next?: { PhysicalDeviceDeviceGeneratedCommandsPropertiesNV?: PhysicalDeviceDeviceGeneratedCommandsPropertiesNV; PhysicalDeviceClusterAccelerationStructurePropertiesNV?: PhysicalDeviceClusterAccelerationStructurePropertiesNV; PhysicalDeviceMultiDrawPropertiesEXT?: PhysicalDeviceMultiDrawPropertiesEXT; PhysicalDevicePushDescriptorProperties?: PhysicalDevicePushDescriptorProperties; PhysicalDeviceDriverProperties?: PhysicalDeviceDriverProperties; PhysicalDeviceIDProperties?: PhysicalDeviceIDProperties; PhysicalDeviceMultiviewProperties?: PhysicalDeviceMultiviewProperties; PhysicalDeviceDiscardRectanglePropertiesEXT?: PhysicalDeviceDiscardRectanglePropertiesEXT; PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX?: PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX; PhysicalDeviceSubgroupProperties?: PhysicalDeviceSubgroupProperties; PhysicalDevicePointClippingProperties?: PhysicalDevicePointClippingProperties; PhysicalDeviceProtectedMemoryProperties?: PhysicalDeviceProtectedMemoryProperties; PhysicalDeviceSamplerFilterMinmaxProperties?: PhysicalDeviceSamplerFilterMinmaxProperties; PhysicalDeviceSampleLocationsPropertiesEXT?: PhysicalDeviceSampleLocationsPropertiesEXT; PhysicalDeviceBlendOperationAdvancedPropertiesEXT?: PhysicalDeviceBlendOperationAdvancedPropertiesEXT; PhysicalDeviceInlineUniformBlockProperties?: PhysicalDeviceInlineUniformBlockProperties; PhysicalDeviceMaintenance3Properties?: PhysicalDeviceMaintenance3Properties; PhysicalDeviceMaintenance4Properties?: PhysicalDeviceMaintenance4Properties; PhysicalDeviceMaintenance5Properties?: PhysicalDeviceMaintenance5Properties; PhysicalDeviceMaintenance6Properties?: PhysicalDeviceMaintenance6Properties; PhysicalDeviceMaintenance7PropertiesKHR?: PhysicalDeviceMaintenance7PropertiesKHR; PhysicalDeviceLayeredApiPropertiesListKHR?: PhysicalDeviceLayeredApiPropertiesListKHR; PhysicalDeviceFloatControlsProperties?: PhysicalDeviceFloatControlsProperties; PhysicalDeviceExternalMemoryHostPropertiesEXT?: PhysicalDeviceExternalMemoryHostPropertiesEXT; PhysicalDeviceConservativeRasterizationPropertiesEXT?: PhysicalDeviceConservativeRasterizationPropertiesEXT; PhysicalDeviceShaderCorePropertiesAMD?: PhysicalDeviceShaderCorePropertiesAMD; PhysicalDeviceShaderCoreProperties2AMD?: PhysicalDeviceShaderCoreProperties2AMD; PhysicalDeviceDescriptorIndexingProperties?: PhysicalDeviceDescriptorIndexingProperties; PhysicalDeviceTimelineSemaphoreProperties?: PhysicalDeviceTimelineSemaphoreProperties; PhysicalDeviceVertexAttributeDivisorPropertiesEXT?: PhysicalDeviceVertexAttributeDivisorPropertiesEXT; PhysicalDeviceVertexAttributeDivisorProperties?: PhysicalDeviceVertexAttributeDivisorProperties; PhysicalDevicePCIBusInfoPropertiesEXT?: PhysicalDevicePCIBusInfoPropertiesEXT; PhysicalDeviceDepthStencilResolveProperties?: PhysicalDeviceDepthStencilResolveProperties; PhysicalDeviceTransformFeedbackPropertiesEXT?: PhysicalDeviceTransformFeedbackPropertiesEXT; PhysicalDeviceComputeShaderDerivativesPropertiesKHR?: PhysicalDeviceComputeShaderDerivativesPropertiesKHR; PhysicalDeviceCopyMemoryIndirectPropertiesNV?: PhysicalDeviceCopyMemoryIndirectPropertiesNV; PhysicalDeviceMemoryDecompressionPropertiesNV?: PhysicalDeviceMemoryDecompressionPropertiesNV; PhysicalDeviceShadingRateImagePropertiesNV?: PhysicalDeviceShadingRateImagePropertiesNV; PhysicalDeviceMeshShaderPropertiesNV?: PhysicalDeviceMeshShaderPropertiesNV; PhysicalDeviceMeshShaderPropertiesEXT?: PhysicalDeviceMeshShaderPropertiesEXT; PhysicalDeviceAccelerationStructurePropertiesKHR?: PhysicalDeviceAccelerationStructurePropertiesKHR; PhysicalDeviceRayTracingPipelinePropertiesKHR?: PhysicalDeviceRayTracingPipelinePropertiesKHR; PhysicalDeviceRayTracingPropertiesNV?: PhysicalDeviceRayTracingPropertiesNV; PhysicalDeviceFragmentDensityMapPropertiesEXT?: PhysicalDeviceFragmentDensityMapPropertiesEXT; PhysicalDeviceFragmentDensityMap2PropertiesEXT?: PhysicalDeviceFragmentDensityMap2PropertiesEXT; PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM?: PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM; PhysicalDeviceCooperativeMatrixPropertiesNV?: PhysicalDeviceCooperativeMatrixPropertiesNV; PhysicalDevicePerformanceQueryPropertiesKHR?: PhysicalDevicePerformanceQueryPropertiesKHR; PhysicalDeviceShaderSMBuiltinsPropertiesNV?: PhysicalDeviceShaderSMBuiltinsPropertiesNV; PhysicalDeviceTexelBufferAlignmentProperties?: PhysicalDeviceTexelBufferAlignmentProperties; PhysicalDeviceSubgroupSizeControlProperties?: PhysicalDeviceSubgroupSizeControlProperties; PhysicalDeviceSubpassShadingPropertiesHUAWEI?: PhysicalDeviceSubpassShadingPropertiesHUAWEI; PhysicalDeviceClusterCullingShaderPropertiesHUAWEI?: PhysicalDeviceClusterCullingShaderPropertiesHUAWEI; PhysicalDeviceLineRasterizationProperties?: PhysicalDeviceLineRasterizationProperties; PhysicalDeviceVulkan11Properties?: PhysicalDeviceVulkan11Properties; PhysicalDeviceVulkan12Properties?: PhysicalDeviceVulkan12Properties; PhysicalDeviceVulkan13Properties?: PhysicalDeviceVulkan13Properties; PhysicalDeviceVulkan14Properties?: PhysicalDeviceVulkan14Properties; PhysicalDeviceCustomBorderColorPropertiesEXT?: PhysicalDeviceCustomBorderColorPropertiesEXT; PhysicalDeviceExtendedDynamicState3PropertiesEXT?: PhysicalDeviceExtendedDynamicState3PropertiesEXT; PhysicalDevicePartitionedAccelerationStructurePropertiesNV?: PhysicalDevicePartitionedAccelerationStructurePropertiesNV; PhysicalDeviceRobustness2PropertiesEXT?: PhysicalDeviceRobustness2PropertiesEXT; PhysicalDevicePortabilitySubsetPropertiesKHR?: PhysicalDevicePortabilitySubsetPropertiesKHR; PhysicalDeviceFragmentShadingRatePropertiesKHR?: PhysicalDeviceFragmentShadingRatePropertiesKHR; PhysicalDeviceFragmentShadingRateEnumsPropertiesNV?: PhysicalDeviceFragmentShadingRateEnumsPropertiesNV; PhysicalDeviceLegacyVertexAttributesPropertiesEXT?: PhysicalDeviceLegacyVertexAttributesPropertiesEXT; PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT?: PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT; PhysicalDeviceHostImageCopyProperties?: PhysicalDeviceHostImageCopyProperties; PhysicalDeviceProvokingVertexPropertiesEXT?: PhysicalDeviceProvokingVertexPropertiesEXT; PhysicalDeviceDescriptorBufferPropertiesEXT?: PhysicalDeviceDescriptorBufferPropertiesEXT; PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT?: PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT; PhysicalDeviceShaderIntegerDotProductProperties?: PhysicalDeviceShaderIntegerDotProductProperties; PhysicalDeviceDrmPropertiesEXT?: PhysicalDeviceDrmPropertiesEXT; PhysicalDeviceFragmentShaderBarycentricPropertiesKHR?: PhysicalDeviceFragmentShaderBarycentricPropertiesKHR; PhysicalDevicePipelineBinaryPropertiesKHR?: PhysicalDevicePipelineBinaryPropertiesKHR; PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT?: PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT; PhysicalDeviceNestedCommandBufferPropertiesEXT?: PhysicalDeviceNestedCommandBufferPropertiesEXT; PhysicalDeviceShaderModuleIdentifierPropertiesEXT?: PhysicalDeviceShaderModuleIdentifierPropertiesEXT; PhysicalDeviceOpacityMicromapPropertiesEXT?: PhysicalDeviceOpacityMicromapPropertiesEXT; PhysicalDeviceDisplacementMicromapPropertiesNV?: PhysicalDeviceDisplacementMicromapPropertiesNV; PhysicalDevicePipelineRobustnessProperties?: PhysicalDevicePipelineRobustnessProperties; PhysicalDeviceImageProcessingPropertiesQCOM?: PhysicalDeviceImageProcessingPropertiesQCOM; PhysicalDeviceOpticalFlowPropertiesNV?: PhysicalDeviceOpticalFlowPropertiesNV; PhysicalDeviceShaderCoreBuiltinsPropertiesARM?: PhysicalDeviceShaderCoreBuiltinsPropertiesARM; PhysicalDeviceRayTracingInvocationReorderPropertiesNV?: PhysicalDeviceRayTracingInvocationReorderPropertiesNV; PhysicalDeviceExtendedSparseAddressSpacePropertiesNV?: PhysicalDeviceExtendedSparseAddressSpacePropertiesNV; PhysicalDeviceShaderCorePropertiesARM?: PhysicalDeviceShaderCorePropertiesARM; PhysicalDeviceShaderObjectPropertiesEXT?: PhysicalDeviceShaderObjectPropertiesEXT; PhysicalDeviceShaderTileImagePropertiesEXT?: PhysicalDeviceShaderTileImagePropertiesEXT; PhysicalDeviceCooperativeMatrixPropertiesKHR?: PhysicalDeviceCooperativeMatrixPropertiesKHR; PhysicalDeviceShaderEnqueuePropertiesAMDX?: PhysicalDeviceShaderEnqueuePropertiesAMDX; PhysicalDeviceImageProcessing2PropertiesQCOM?: PhysicalDeviceImageProcessing2PropertiesQCOM; PhysicalDeviceLayeredDriverPropertiesMSFT?: PhysicalDeviceLayeredDriverPropertiesMSFT; PhysicalDeviceExternalFormatResolvePropertiesANDROID?: PhysicalDeviceExternalFormatResolvePropertiesANDROID; PhysicalDeviceCudaKernelLaunchPropertiesNV?: PhysicalDeviceCudaKernelLaunchPropertiesNV; PhysicalDeviceSchedulingControlsPropertiesARM?: PhysicalDeviceSchedulingControlsPropertiesARM; PhysicalDeviceRenderPassStripedPropertiesARM?: PhysicalDeviceRenderPassStripedPropertiesARM; PhysicalDeviceMapMemoryPlacedPropertiesEXT?: PhysicalDeviceMapMemoryPlacedPropertiesEXT; PhysicalDeviceImageAlignmentControlPropertiesMESA?: PhysicalDeviceImageAlignmentControlPropertiesMESA; PhysicalDeviceCooperativeMatrix2PropertiesNV?: PhysicalDeviceCooperativeMatrix2PropertiesNV; PhysicalDeviceCooperativeVectorPropertiesNV?: PhysicalDeviceCooperativeVectorPropertiesNV; PhysicalDevicePushDescriptorPropertiesKHR?: PhysicalDevicePushDescriptorPropertiesKHR; PhysicalDeviceDriverPropertiesKHR?: PhysicalDeviceDriverPropertiesKHR; PhysicalDeviceIDPropertiesKHR?: PhysicalDeviceIDPropertiesKHR; PhysicalDeviceMultiviewPropertiesKHR?: PhysicalDeviceMultiviewPropertiesKHR; PhysicalDevicePointClippingPropertiesKHR?: PhysicalDevicePointClippingPropertiesKHR; PhysicalDeviceSamplerFilterMinmaxPropertiesEXT?: PhysicalDeviceSamplerFilterMinmaxPropertiesEXT; PhysicalDeviceInlineUniformBlockPropertiesEXT?: PhysicalDeviceInlineUniformBlockPropertiesEXT; PhysicalDeviceMaintenance3PropertiesKHR?: PhysicalDeviceMaintenance3PropertiesKHR; PhysicalDeviceMaintenance4PropertiesKHR?: PhysicalDeviceMaintenance4PropertiesKHR; PhysicalDeviceMaintenance5PropertiesKHR?: PhysicalDeviceMaintenance5PropertiesKHR; PhysicalDeviceMaintenance6PropertiesKHR?: PhysicalDeviceMaintenance6PropertiesKHR; PhysicalDeviceFloatControlsPropertiesKHR?: PhysicalDeviceFloatControlsPropertiesKHR; PhysicalDeviceDescriptorIndexingPropertiesEXT?: PhysicalDeviceDescriptorIndexingPropertiesEXT; PhysicalDeviceTimelineSemaphorePropertiesKHR?: PhysicalDeviceTimelineSemaphorePropertiesKHR; PhysicalDeviceVertexAttributeDivisorPropertiesKHR?: PhysicalDeviceVertexAttributeDivisorPropertiesKHR; PhysicalDeviceDepthStencilResolvePropertiesKHR?: PhysicalDeviceDepthStencilResolvePropertiesKHR; PhysicalDeviceTexelBufferAlignmentPropertiesEXT?: PhysicalDeviceTexelBufferAlignmentPropertiesEXT; PhysicalDeviceSubgroupSizeControlPropertiesEXT?: PhysicalDeviceSubgroupSizeControlPropertiesEXT; PhysicalDeviceLineRasterizationPropertiesKHR?: PhysicalDeviceLineRasterizationPropertiesKHR; PhysicalDeviceLineRasterizationPropertiesEXT?: PhysicalDeviceLineRasterizationPropertiesEXT; PhysicalDeviceHostImageCopyPropertiesEXT?: PhysicalDeviceHostImageCopyPropertiesEXT; PhysicalDeviceShaderIntegerDotProductPropertiesKHR?: PhysicalDeviceShaderIntegerDotProductPropertiesKHR; PhysicalDevicePipelineRobustnessPropertiesEXT?: PhysicalDevicePipelineRobustnessPropertiesEXT } | bigint;
  properties?: PhysicalDeviceProperties;
};
/** `VkFormatProperties2`. */
export type FormatProperties2 = {
  next?: { DrmFormatModifierPropertiesListEXT?: DrmFormatModifierPropertiesListEXT; SubpassResolvePerformanceQueryEXT?: SubpassResolvePerformanceQueryEXT; FormatProperties3?: FormatProperties3; DrmFormatModifierPropertiesList2EXT?: DrmFormatModifierPropertiesList2EXT; FormatProperties3KHR?: FormatProperties3KHR } | bigint;
  formatProperties?: FormatProperties;
};
/** `VkImageFormatProperties2`. */
export type ImageFormatProperties2 = {
  next?: { ExternalImageFormatProperties?: ExternalImageFormatProperties; SamplerYcbcrConversionImageFormatProperties?: SamplerYcbcrConversionImageFormatProperties; TextureLODGatherFormatPropertiesAMD?: TextureLODGatherFormatPropertiesAMD; AndroidHardwareBufferUsageANDROID?: AndroidHardwareBufferUsageANDROID; FilterCubicImageViewImageFormatPropertiesEXT?: FilterCubicImageViewImageFormatPropertiesEXT; HostImageCopyDevicePerformanceQuery?: HostImageCopyDevicePerformanceQuery; ImageCompressionPropertiesEXT?: ImageCompressionPropertiesEXT; ExternalImageFormatPropertiesKHR?: ExternalImageFormatPropertiesKHR; SamplerYcbcrConversionImageFormatPropertiesKHR?: SamplerYcbcrConversionImageFormatPropertiesKHR; HostImageCopyDevicePerformanceQueryEXT?: HostImageCopyDevicePerformanceQueryEXT } | bigint;
  imageFormatProperties?: ImageFormatProperties;
};
/** `VkPhysicalDeviceImageFormatInfo2`. */
export type PhysicalDeviceImageFormatInfo2 = {
  next?: { PhysicalDeviceExternalImageFormatInfo?: PhysicalDeviceExternalImageFormatInfo; ImageFormatListCreateInfo?: ImageFormatListCreateInfo; PhysicalDeviceImageDrmFormatModifierInfoEXT?: PhysicalDeviceImageDrmFormatModifierInfoEXT; ImageStencilUsageCreateInfo?: ImageStencilUsageCreateInfo; PhysicalDeviceImageViewImageFormatInfoEXT?: PhysicalDeviceImageViewImageFormatInfoEXT; VideoProfileListInfoKHR?: VideoProfileListInfoKHR; ImageCompressionControlEXT?: ImageCompressionControlEXT; OpticalFlowImageFormatInfoNV?: OpticalFlowImageFormatInfoNV; PhysicalDeviceExternalImageFormatInfoKHR?: PhysicalDeviceExternalImageFormatInfoKHR; ImageFormatListCreateInfoKHR?: ImageFormatListCreateInfoKHR; ImageStencilUsageCreateInfoEXT?: ImageStencilUsageCreateInfoEXT } | bigint;
  format?: C.Format;
  type?: C.ImageType;
  tiling?: C.ImageTiling;
  usage?: C.ImageUsage;
  flags?: C.ImageCreate;
};
/** `VkQueueFamilyProperties2`. */
export type QueueFamilyProperties2 = {
  next?: { QueueFamilyGlobalPriorityProperties?: QueueFamilyGlobalPriorityProperties; QueueFamilyCheckpointPropertiesNV?: QueueFamilyCheckpointPropertiesNV; QueueFamilyCheckpointProperties2NV?: QueueFamilyCheckpointProperties2NV; QueueFamilyVideoPropertiesKHR?: QueueFamilyVideoPropertiesKHR; QueueFamilyQueryResultStatusPropertiesKHR?: QueueFamilyQueryResultStatusPropertiesKHR; QueueFamilyGlobalPriorityPropertiesKHR?: QueueFamilyGlobalPriorityPropertiesKHR; QueueFamilyGlobalPriorityPropertiesEXT?: QueueFamilyGlobalPriorityPropertiesEXT } | bigint;
  queueFamilyProperties?: QueueFamilyProperties;
};
/** `VkPhysicalDeviceMemoryProperties2`. */
export type PhysicalDeviceMemoryProperties2 = {
  next?: { PhysicalDeviceMemoryBudgetPropertiesEXT?: PhysicalDeviceMemoryBudgetPropertiesEXT } | bigint;
  memoryProperties?: PhysicalDeviceMemoryProperties;
};
/** `VkSparseImageFormatProperties2`. */
export type SparseImageFormatProperties2 = {
  next?: Record<string, never> | bigint;
  properties?: SparseImageFormatProperties;
};
/** `VkPhysicalDeviceSparseImageFormatInfo2`. */
export type PhysicalDeviceSparseImageFormatInfo2 = {
  next?: Record<string, never> | bigint;
  format?: C.Format;
  type?: C.ImageType;
  samples?: C.SampleCount;
  usage?: C.ImageUsage;
  tiling?: C.ImageTiling;
};
/** `VkPhysicalDevicePushDescriptorProperties`. */
export type PhysicalDevicePushDescriptorProperties = {
  next?: Record<string, never> | bigint;
  maxPushDescriptors?: number;
};
/** `VkConformanceVersion`. */
export type ConformanceVersion = {
  major?: number;
  minor?: number;
  subminor?: number;
  patch?: number;
};
/** `VkPhysicalDeviceDriverProperties`. */
export type PhysicalDeviceDriverProperties = {
  next?: Record<string, never> | bigint;
  driverID?: C.DriverId;
  driverName?: string;
  driverInfo?: string;
  conformanceVersion?: ConformanceVersion;
};
/** `VkPresentRegionsKHR`. */
export type PresentRegionsKHR = {
  next?: Record<string, never> | bigint;
  swapchainCount?: number;
  regions?: readonly PresentRegionKHR[] | bigint;
};
/** `VkPresentRegionKHR`. */
export type PresentRegionKHR = {
  rectangleCount?: number;
  rectangles?: readonly RectLayerKHR[] | bigint;
};
/** `VkRectLayerKHR`. */
export type RectLayerKHR = {
  offset?: Offset2D;
  extent?: Extent2D;
  layer?: number;
};
/** `VkPhysicalDeviceVariablePointersFeatures`. */
export type PhysicalDeviceVariablePointersFeatures = {
  next?: Record<string, never> | bigint;
  variablePointersStorageBuffer?: boolean;
  variablePointers?: boolean;
};
/** `VkExternalMemoryProperties`. */
export type ExternalMemoryProperties = {
  externalMemoryFeatures?: C.ExternalMemoryFeature;
  exportFromImportedHandleTypes?: C.ExternalMemoryHandleType;
  compatibleHandleTypes?: C.ExternalMemoryHandleType;
};
/** `VkPhysicalDeviceExternalImageFormatInfo`. */
export type PhysicalDeviceExternalImageFormatInfo = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkExternalImageFormatProperties`. */
export type ExternalImageFormatProperties = {
  next?: Record<string, never> | bigint;
  externalMemoryProperties?: ExternalMemoryProperties;
};
/** `VkPhysicalDeviceExternalBufferInfo`. */
export type PhysicalDeviceExternalBufferInfo = {
  next?: { BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo; BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfoKHR } | bigint;
  flags?: C.BufferCreate;
  usage?: C.BufferUsage;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkExternalBufferProperties`. */
export type ExternalBufferProperties = {
  next?: Record<string, never> | bigint;
  externalMemoryProperties?: ExternalMemoryProperties;
};
/** `VkPhysicalDeviceIDProperties`. */
export type PhysicalDeviceIDProperties = {
  next?: Record<string, never> | bigint;
  deviceUUID?: ArrayLike<number>;
  driverUUID?: ArrayLike<number>;
  deviceLUID?: ArrayLike<number>;
  deviceNodeMask?: number;
  deviceLUIDValid?: boolean;
};
/** `VkExternalMemoryImageCreateInfo`. */
export type ExternalMemoryImageCreateInfo = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalMemoryHandleType;
};
/** `VkExternalMemoryBufferCreateInfo`. */
export type ExternalMemoryBufferCreateInfo = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalMemoryHandleType;
};
/** `VkExportMemoryAllocateInfo`. */
export type ExportMemoryAllocateInfo = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalMemoryHandleType;
};
/** `VkImportMemoryWin32HandleInfoKHR`. */
export type ImportMemoryWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleType;
  handle?: bigint;
  name?: bigint;
};
/** `VkExportMemoryWin32HandleInfoKHR`. */
export type ExportMemoryWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  attributes?: bigint;
  dwAccess?: number;
  name?: bigint;
};
/** `VkImportMemoryZirconHandleInfoFUCHSIA`. */
export type ImportMemoryZirconHandleInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleType;
  handle?: number;
};
/** `VkMemoryZirconHandlePropertiesFUCHSIA`. */
export type MemoryZirconHandlePropertiesFUCHSIA = {
  next?: Record<string, never> | bigint;
  memoryTypeBits?: number;
};
/** `VkMemoryGetZirconHandleInfoFUCHSIA`. */
export type MemoryGetZirconHandleInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkMemoryWin32HandlePropertiesKHR`. */
export type MemoryWin32HandlePropertiesKHR = {
  next?: Record<string, never> | bigint;
  memoryTypeBits?: number;
};
/** `VkMemoryGetWin32HandleInfoKHR`. */
export type MemoryGetWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkImportMemoryFdInfoKHR`. */
export type ImportMemoryFdInfoKHR = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleType;
  fd?: number;
};
/** `VkMemoryFdPropertiesKHR`. */
export type MemoryFdPropertiesKHR = {
  next?: Record<string, never> | bigint;
  memoryTypeBits?: number;
};
/** `VkMemoryGetFdInfoKHR`. */
export type MemoryGetFdInfoKHR = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkWin32KeyedMutexAcquireReleaseInfoKHR`. */
export type Win32KeyedMutexAcquireReleaseInfoKHR = {
  next?: Record<string, never> | bigint;
  acquireCount?: number;
  acquireSyncs?: readonly Handle<"DeviceMemory">[] | bigint;
  acquireKeys?: readonly bigint[] | bigint;
  acquireTimeouts?: ArrayLike<number> | bigint;
  releaseCount?: number;
  releaseSyncs?: readonly Handle<"DeviceMemory">[] | bigint;
  releaseKeys?: readonly bigint[] | bigint;
};
/** `VkImportMemoryMetalHandleInfoEXT`. */
export type ImportMemoryMetalHandleInfoEXT = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleType;
  handle?: bigint;
};
/** `VkMemoryMetalHandlePropertiesEXT`. */
export type MemoryMetalHandlePropertiesEXT = {
  next?: Record<string, never> | bigint;
  memoryTypeBits?: number;
};
/** `VkMemoryGetMetalHandleInfoEXT`. */
export type MemoryGetMetalHandleInfoEXT = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkPhysicalDeviceExternalSemaphoreInfo`. */
export type PhysicalDeviceExternalSemaphoreInfo = {
  next?: { SemaphoreTypeCreateInfo?: SemaphoreTypeCreateInfo; SemaphoreTypeCreateInfoKHR?: SemaphoreTypeCreateInfoKHR } | bigint;
  handleType?: C.ExternalSemaphoreHandleType;
};
/** `VkExternalSemaphoreProperties`. */
export type ExternalSemaphoreProperties = {
  next?: Record<string, never> | bigint;
  exportFromImportedHandleTypes?: C.ExternalSemaphoreHandleType;
  compatibleHandleTypes?: C.ExternalSemaphoreHandleType;
  externalSemaphoreFeatures?: C.ExternalSemaphoreFeature;
};
/** `VkExportSemaphoreCreateInfo`. */
export type ExportSemaphoreCreateInfo = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalSemaphoreHandleType;
};
/** `VkImportSemaphoreWin32HandleInfoKHR`. */
export type ImportSemaphoreWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  flags?: C.SemaphoreImport;
  handleType?: C.ExternalSemaphoreHandleType;
  handle?: bigint;
  name?: bigint;
};
/** `VkExportSemaphoreWin32HandleInfoKHR`. */
export type ExportSemaphoreWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  attributes?: bigint;
  dwAccess?: number;
  name?: bigint;
};
/** `VkD3D12FenceSubmitInfoKHR`. */
export type D3D12FenceSubmitInfoKHR = {
  next?: Record<string, never> | bigint;
  waitSemaphoreValuesCount?: number;
  waitSemaphoreValues?: readonly bigint[] | bigint;
  signalSemaphoreValuesCount?: number;
  signalSemaphoreValues?: readonly bigint[] | bigint;
};
/** `VkSemaphoreGetWin32HandleInfoKHR`. */
export type SemaphoreGetWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  handleType?: C.ExternalSemaphoreHandleType;
};
/** `VkImportSemaphoreFdInfoKHR`. */
export type ImportSemaphoreFdInfoKHR = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  flags?: C.SemaphoreImport;
  handleType?: C.ExternalSemaphoreHandleType;
  fd?: number;
};
/** `VkSemaphoreGetFdInfoKHR`. */
export type SemaphoreGetFdInfoKHR = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  handleType?: C.ExternalSemaphoreHandleType;
};
/** `VkImportSemaphoreZirconHandleInfoFUCHSIA`. */
export type ImportSemaphoreZirconHandleInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  flags?: C.SemaphoreImport;
  handleType?: C.ExternalSemaphoreHandleType;
  zirconHandle?: number;
};
/** `VkSemaphoreGetZirconHandleInfoFUCHSIA`. */
export type SemaphoreGetZirconHandleInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  handleType?: C.ExternalSemaphoreHandleType;
};
/** `VkPhysicalDeviceExternalFenceInfo`. */
export type PhysicalDeviceExternalFenceInfo = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalFenceHandleType;
};
/** `VkExternalFenceProperties`. */
export type ExternalFenceProperties = {
  next?: Record<string, never> | bigint;
  exportFromImportedHandleTypes?: C.ExternalFenceHandleType;
  compatibleHandleTypes?: C.ExternalFenceHandleType;
  externalFenceFeatures?: C.ExternalFenceFeature;
};
/** `VkExportFenceCreateInfo`. */
export type ExportFenceCreateInfo = {
  next?: Record<string, never> | bigint;
  handleTypes?: C.ExternalFenceHandleType;
};
/** `VkImportFenceWin32HandleInfoKHR`. */
export type ImportFenceWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  fence?: Handle<"Fence">;
  flags?: C.FenceImport;
  handleType?: C.ExternalFenceHandleType;
  handle?: bigint;
  name?: bigint;
};
/** `VkExportFenceWin32HandleInfoKHR`. */
export type ExportFenceWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  attributes?: bigint;
  dwAccess?: number;
  name?: bigint;
};
/** `VkFenceGetWin32HandleInfoKHR`. */
export type FenceGetWin32HandleInfoKHR = {
  next?: Record<string, never> | bigint;
  fence?: Handle<"Fence">;
  handleType?: C.ExternalFenceHandleType;
};
/** `VkImportFenceFdInfoKHR`. */
export type ImportFenceFdInfoKHR = {
  next?: Record<string, never> | bigint;
  fence?: Handle<"Fence">;
  flags?: C.FenceImport;
  handleType?: C.ExternalFenceHandleType;
  fd?: number;
};
/** `VkFenceGetFdInfoKHR`. */
export type FenceGetFdInfoKHR = {
  next?: Record<string, never> | bigint;
  fence?: Handle<"Fence">;
  handleType?: C.ExternalFenceHandleType;
};
/** `VkPhysicalDeviceMultiviewFeatures`. */
export type PhysicalDeviceMultiviewFeatures = {
  next?: Record<string, never> | bigint;
  multiview?: boolean;
  multiviewGeometryShader?: boolean;
  multiviewTessellationShader?: boolean;
};
/** `VkPhysicalDeviceMultiviewProperties`. */
export type PhysicalDeviceMultiviewProperties = {
  next?: Record<string, never> | bigint;
  maxMultiviewViewCount?: number;
  maxMultiviewInstanceIndex?: number;
};
/** `VkRenderPassMultiviewCreateInfo`. */
export type RenderPassMultiviewCreateInfo = {
  next?: Record<string, never> | bigint;
  subpassCount?: number;
  viewMasks?: ArrayLike<number> | bigint;
  dependencyCount?: number;
  viewOffsets?: ArrayLike<number> | bigint;
  correlationMaskCount?: number;
  correlationMasks?: ArrayLike<number> | bigint;
};
/** `VkSurfaceCapabilities2EXT`. */
export type SurfaceCapabilities2EXT = {
  next?: Record<string, never> | bigint;
  minImageCount?: number;
  maxImageCount?: number;
  currentExtent?: Extent2D;
  minImageExtent?: Extent2D;
  maxImageExtent?: Extent2D;
  maxImageArrayLayers?: number;
  supportedTransforms?: C.SurfaceTransformKHR;
  currentTransform?: C.SurfaceTransformKHR;
  supportedCompositeAlpha?: C.CompositeAlphaKHR;
  supportedUsageFlags?: C.ImageUsage;
  supportedSurfaceCounters?: C.SurfaceCounterEXT;
};
/** `VkDisplayPowerInfoEXT`. */
export type DisplayPowerInfoEXT = {
  next?: Record<string, never> | bigint;
  powerState?: C.DisplayPowerStateEXT;
};
/** `VkDeviceEventInfoEXT`. */
export type DeviceEventInfoEXT = {
  next?: Record<string, never> | bigint;
  deviceEvent?: C.DeviceEventTypeEXT;
};
/** `VkDisplayEventInfoEXT`. */
export type DisplayEventInfoEXT = {
  next?: Record<string, never> | bigint;
  displayEvent?: C.DisplayEventTypeEXT;
};
/** `VkSwapchainCounterCreateInfoEXT`. */
export type SwapchainCounterCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  surfaceCounters?: C.SurfaceCounterEXT;
};
/** `VkPhysicalDeviceGroupProperties`. */
export type PhysicalDeviceGroupProperties = {
  next?: Record<string, never> | bigint;
  physicalDeviceCount?: number;
  physicalDevices?: readonly Handle<"PhysicalDevice">[];
  subsetAllocation?: boolean;
};
/** `VkMemoryAllocateFlagsInfo`. */
export type MemoryAllocateFlagsInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.MemoryAllocate;
  deviceMask?: number;
};
/** `VkBindBufferMemoryInfo`. */
export type BindBufferMemoryInfo = {
  next?: { BindBufferMemoryDeviceGroupInfo?: BindBufferMemoryDeviceGroupInfo; BindMemoryStatus?: BindMemoryStatus; BindBufferMemoryDeviceGroupInfoKHR?: BindBufferMemoryDeviceGroupInfoKHR; BindMemoryStatusKHR?: BindMemoryStatusKHR } | bigint;
  buffer?: Handle<"Buffer">;
  memory?: Handle<"DeviceMemory">;
  memoryOffset?: number;
};
/** `VkBindBufferMemoryDeviceGroupInfo`. */
export type BindBufferMemoryDeviceGroupInfo = {
  next?: Record<string, never> | bigint;
  deviceIndexCount?: number;
  deviceIndices?: ArrayLike<number> | bigint;
};
/** `VkBindImageMemoryInfo`. */
export type BindImageMemoryInfo = {
  next?: { BindImageMemoryDeviceGroupInfo?: BindImageMemoryDeviceGroupInfo; BindImageMemorySwapchainInfoKHR?: BindImageMemorySwapchainInfoKHR; BindImagePlaneMemoryInfo?: BindImagePlaneMemoryInfo; BindMemoryStatus?: BindMemoryStatus; BindImageMemoryDeviceGroupInfoKHR?: BindImageMemoryDeviceGroupInfoKHR; BindImagePlaneMemoryInfoKHR?: BindImagePlaneMemoryInfoKHR; BindMemoryStatusKHR?: BindMemoryStatusKHR } | bigint;
  image?: Handle<"Image">;
  memory?: Handle<"DeviceMemory">;
  memoryOffset?: number;
};
/** `VkBindImageMemoryDeviceGroupInfo`. */
export type BindImageMemoryDeviceGroupInfo = {
  next?: Record<string, never> | bigint;
  deviceIndexCount?: number;
  deviceIndices?: ArrayLike<number> | bigint;
  splitInstanceBindRegionCount?: number;
  splitInstanceBindRegions?: readonly Rect2D[] | bigint;
};
/** `VkDeviceGroupRenderPassBeginInfo`. */
export type DeviceGroupRenderPassBeginInfo = {
  next?: Record<string, never> | bigint;
  deviceMask?: number;
  deviceRenderAreaCount?: number;
  deviceRenderAreas?: readonly Rect2D[] | bigint;
};
/** `VkDeviceGroupCommandBufferBeginInfo`. */
export type DeviceGroupCommandBufferBeginInfo = {
  next?: Record<string, never> | bigint;
  deviceMask?: number;
};
/** `VkDeviceGroupSubmitInfo`. */
export type DeviceGroupSubmitInfo = {
  next?: Record<string, never> | bigint;
  waitSemaphoreCount?: number;
  waitSemaphoreDeviceIndices?: ArrayLike<number> | bigint;
  commandBufferCount?: number;
  commandBufferDeviceMasks?: ArrayLike<number> | bigint;
  signalSemaphoreCount?: number;
  signalSemaphoreDeviceIndices?: ArrayLike<number> | bigint;
};
/** `VkDeviceGroupBindSparseInfo`. */
export type DeviceGroupBindSparseInfo = {
  next?: Record<string, never> | bigint;
  resourceDeviceIndex?: number;
  memoryDeviceIndex?: number;
};
/** `VkDeviceGroupPresentCapabilitiesKHR`. */
export type DeviceGroupPresentCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  presentMask?: ArrayLike<number>;
  modes?: C.DeviceGroupPresentModeKHR;
};
/** `VkImageSwapchainCreateInfoKHR`. */
export type ImageSwapchainCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  swapchain?: Handle<"SwapchainKHR">;
};
/** `VkBindImageMemorySwapchainInfoKHR`. */
export type BindImageMemorySwapchainInfoKHR = {
  next?: Record<string, never> | bigint;
  swapchain?: Handle<"SwapchainKHR">;
  imageIndex?: number;
};
/** `VkAcquireNextImageInfoKHR`. */
export type AcquireNextImageInfoKHR = {
  next?: Record<string, never> | bigint;
  swapchain?: Handle<"SwapchainKHR">;
  timeout?: bigint;
  semaphore?: Handle<"Semaphore">;
  fence?: Handle<"Fence">;
  deviceMask?: number;
};
/** `VkDeviceGroupPresentInfoKHR`. */
export type DeviceGroupPresentInfoKHR = {
  next?: Record<string, never> | bigint;
  swapchainCount?: number;
  deviceMasks?: ArrayLike<number> | bigint;
  mode?: C.DeviceGroupPresentModeKHR;
};
/** `VkDeviceGroupDeviceCreateInfo`. */
export type DeviceGroupDeviceCreateInfo = {
  next?: Record<string, never> | bigint;
  physicalDeviceCount?: number;
  physicalDevices?: readonly Handle<"PhysicalDevice">[] | bigint;
};
/** `VkDeviceGroupSwapchainCreateInfoKHR`. */
export type DeviceGroupSwapchainCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  modes?: C.DeviceGroupPresentModeKHR;
};
/** `VkDescriptorUpdateTemplateEntry`. */
export type DescriptorUpdateTemplateEntry = {
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
  descriptorType?: C.DescriptorType;
  offset?: number;
  stride?: number;
};
/** `VkDescriptorUpdateTemplateCreateInfo`. */
export type DescriptorUpdateTemplateCreateInfo = {
  next?: Record<string, never> | bigint;
  flags?: number;
  descriptorUpdateEntryCount?: number;
  descriptorUpdateEntries?: readonly DescriptorUpdateTemplateEntry[] | bigint;
  templateType?: C.DescriptorUpdateTemplateType;
  descriptorSetLayout?: Handle<"DescriptorSetLayout">;
  pipelineBindPoint?: C.PipelineBindPoint;
  pipelineLayout?: Handle<"PipelineLayout">;
  set?: number;
};
/** `VkXYColorEXT`. */
export type XYColorEXT = {
  x?: number;
  y?: number;
};
/** `VkPhysicalDevicePresentIdFeaturesKHR`. */
export type PhysicalDevicePresentIdFeaturesKHR = {
  next?: Record<string, never> | bigint;
  presentId?: boolean;
};
/** `VkPresentIdKHR`. */
export type PresentIdKHR = {
  next?: Record<string, never> | bigint;
  swapchainCount?: number;
  presentIds?: readonly bigint[] | bigint;
};
/** `VkPhysicalDevicePresentWaitFeaturesKHR`. */
export type PhysicalDevicePresentWaitFeaturesKHR = {
  next?: Record<string, never> | bigint;
  presentWait?: boolean;
};
/** `VkHdrMetadataEXT`. */
export type HdrMetadataEXT = {
  next?: { HdrVividDynamicMetadataHUAWEI?: HdrVividDynamicMetadataHUAWEI } | bigint;
  displayPrimaryRed?: XYColorEXT;
  displayPrimaryGreen?: XYColorEXT;
  displayPrimaryBlue?: XYColorEXT;
  whitePoint?: XYColorEXT;
  maxLuminance?: number;
  minLuminance?: number;
  maxContentLightLevel?: number;
  maxFrameAverageLightLevel?: number;
};
/** `VkHdrVividDynamicMetadataHUAWEI`. */
export type HdrVividDynamicMetadataHUAWEI = {
  next?: Record<string, never> | bigint;
  dynamicMetadataSize?: number;
  dynamicMetadata?: ArrayBufferView | bigint;
};
/** `VkDisplayNativeHdrSurfaceCapabilitiesAMD`. */
export type DisplayNativeHdrSurfaceCapabilitiesAMD = {
  next?: Record<string, never> | bigint;
  localDimmingSupport?: boolean;
};
/** `VkSwapchainDisplayNativeHdrCreateInfoAMD`. */
export type SwapchainDisplayNativeHdrCreateInfoAMD = {
  next?: Record<string, never> | bigint;
  localDimmingEnable?: boolean;
};
/** `VkRefreshCycleDurationGOOGLE`. */
export type RefreshCycleDurationGOOGLE = {
  refreshDuration?: bigint;
};
/** `VkPastPresentationTimingGOOGLE`. */
export type PastPresentationTimingGOOGLE = {
  presentID?: number;
  desiredPresentTime?: bigint;
  actualPresentTime?: bigint;
  earliestPresentTime?: bigint;
  presentMargin?: bigint;
};
/** `VkPresentTimesInfoGOOGLE`. */
export type PresentTimesInfoGOOGLE = {
  next?: Record<string, never> | bigint;
  swapchainCount?: number;
  times?: readonly PresentTimeGOOGLE[] | bigint;
};
/** `VkPresentTimeGOOGLE`. */
export type PresentTimeGOOGLE = {
  presentID?: number;
  desiredPresentTime?: bigint;
};
/** `VkIOSSurfaceCreateInfoMVK`. */
export type IOSSurfaceCreateInfoMVK = {
  next?: Record<string, never> | bigint;
  flags?: number;
  view?: bigint;
};
/** `VkMacOSSurfaceCreateInfoMVK`. */
export type MacOSSurfaceCreateInfoMVK = {
  next?: Record<string, never> | bigint;
  flags?: number;
  view?: bigint;
};
/** `VkMetalSurfaceCreateInfoEXT`. */
export type MetalSurfaceCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  layer?: bigint;
};
/** `VkViewportWScalingNV`. */
export type ViewportWScalingNV = {
  xcoeff?: number;
  ycoeff?: number;
};
/** `VkPipelineViewportWScalingStateCreateInfoNV`. */
export type PipelineViewportWScalingStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  viewportWScalingEnable?: boolean;
  viewportCount?: number;
  viewportWScalings?: readonly ViewportWScalingNV[] | bigint;
};
/** `VkViewportSwizzleNV`. */
export type ViewportSwizzleNV = {
  x?: C.ViewportCoordinateSwizzleNV;
  y?: C.ViewportCoordinateSwizzleNV;
  z?: C.ViewportCoordinateSwizzleNV;
  w?: C.ViewportCoordinateSwizzleNV;
};
/** `VkPipelineViewportSwizzleStateCreateInfoNV`. */
export type PipelineViewportSwizzleStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: number;
  viewportCount?: number;
  viewportSwizzles?: readonly ViewportSwizzleNV[] | bigint;
};
/** `VkPhysicalDeviceDiscardRectanglePropertiesEXT`. */
export type PhysicalDeviceDiscardRectanglePropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxDiscardRectangles?: number;
};
/** `VkPipelineDiscardRectangleStateCreateInfoEXT`. */
export type PipelineDiscardRectangleStateCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  discardRectangleMode?: C.DiscardRectangleModeEXT;
  discardRectangleCount?: number;
  discardRectangles?: readonly Rect2D[] | bigint;
};
/** `VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX`. */
export type PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX = {
  next?: Record<string, never> | bigint;
  perViewPositionAllComponents?: boolean;
};
/** `VkInputAttachmentAspectReference`. */
export type InputAttachmentAspectReference = {
  subpass?: number;
  inputAttachmentIndex?: number;
  aspectMask?: C.ImageAspect;
};
/** `VkRenderPassInputAttachmentAspectCreateInfo`. */
export type RenderPassInputAttachmentAspectCreateInfo = {
  next?: Record<string, never> | bigint;
  aspectReferenceCount?: number;
  aspectReferences?: readonly InputAttachmentAspectReference[] | bigint;
};
/** `VkPhysicalDeviceSurfaceInfo2KHR`. */
export type PhysicalDeviceSurfaceInfo2KHR = {
  next?: { SurfaceFullScreenExclusiveInfoEXT?: SurfaceFullScreenExclusiveInfoEXT; SurfaceFullScreenExclusiveWin32InfoEXT?: SurfaceFullScreenExclusiveWin32InfoEXT; SurfacePresentModeEXT?: SurfacePresentModeEXT } | bigint;
  surface?: Handle<"SurfaceKHR">;
};
/** `VkSurfaceCapabilities2KHR`. */
export type SurfaceCapabilities2KHR = {
  next?: { DisplayNativeHdrSurfaceCapabilitiesAMD?: DisplayNativeHdrSurfaceCapabilitiesAMD; SharedPresentSurfaceCapabilitiesKHR?: SharedPresentSurfaceCapabilitiesKHR; SurfaceProtectedCapabilitiesKHR?: SurfaceProtectedCapabilitiesKHR; SurfaceCapabilitiesFullScreenExclusiveEXT?: SurfaceCapabilitiesFullScreenExclusiveEXT; SurfaceCapabilitiesPresentBarrierNV?: SurfaceCapabilitiesPresentBarrierNV; SurfacePresentScalingCapabilitiesEXT?: SurfacePresentScalingCapabilitiesEXT; SurfacePresentModeCompatibilityEXT?: SurfacePresentModeCompatibilityEXT; LatencySurfaceCapabilitiesNV?: LatencySurfaceCapabilitiesNV } | bigint;
  surfaceCapabilities?: SurfaceCapabilitiesKHR;
};
/** `VkSurfaceFormat2KHR`. */
export type SurfaceFormat2KHR = {
  next?: { ImageCompressionPropertiesEXT?: ImageCompressionPropertiesEXT } | bigint;
  surfaceFormat?: SurfaceFormatKHR;
};
/** `VkDisplayProperties2KHR`. */
export type DisplayProperties2KHR = {
  next?: Record<string, never> | bigint;
  displayProperties?: DisplayPropertiesKHR;
};
/** `VkDisplayPlaneProperties2KHR`. */
export type DisplayPlaneProperties2KHR = {
  next?: Record<string, never> | bigint;
  displayPlaneProperties?: DisplayPlanePropertiesKHR;
};
/** `VkDisplayModeProperties2KHR`. */
export type DisplayModeProperties2KHR = {
  next?: { DisplayModeStereoPropertiesNV?: DisplayModeStereoPropertiesNV } | bigint;
  displayModeProperties?: DisplayModePropertiesKHR;
};
/** `VkDisplayModeStereoPropertiesNV`. */
export type DisplayModeStereoPropertiesNV = {
  next?: Record<string, never> | bigint;
  hdmi3DSupported?: boolean;
};
/** `VkDisplayPlaneInfo2KHR`. */
export type DisplayPlaneInfo2KHR = {
  next?: Record<string, never> | bigint;
  mode?: Handle<"DisplayModeKHR">;
  planeIndex?: number;
};
/** `VkDisplayPlaneCapabilities2KHR`. */
export type DisplayPlaneCapabilities2KHR = {
  next?: Record<string, never> | bigint;
  capabilities?: DisplayPlaneCapabilitiesKHR;
};
/** `VkSharedPresentSurfaceCapabilitiesKHR`. */
export type SharedPresentSurfaceCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  sharedPresentSupportedUsageFlags?: C.ImageUsage;
};
/** `VkPhysicalDevice16BitStorageFeatures`. */
export type PhysicalDevice16BitStorageFeatures = {
  next?: Record<string, never> | bigint;
  storageBuffer16BitAccess?: boolean;
  uniformAndStorageBuffer16BitAccess?: boolean;
  storagePushConstant16?: boolean;
  storageInputOutput16?: boolean;
};
/** `VkPhysicalDeviceSubgroupProperties`. */
export type PhysicalDeviceSubgroupProperties = {
  next?: Record<string, never> | bigint;
  subgroupSize?: number;
  supportedStages?: C.ShaderStage;
  supportedOperations?: C.SubgroupFeature;
  quadOperationsInAllStages?: boolean;
};
/** `VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures`. */
export type PhysicalDeviceShaderSubgroupExtendedTypesFeatures = {
  next?: Record<string, never> | bigint;
  shaderSubgroupExtendedTypes?: boolean;
};
/** `VkBufferMemoryRequirementsInfo2`. */
export type BufferMemoryRequirementsInfo2 = {
  next?: Record<string, never> | bigint;
  buffer?: Handle<"Buffer">;
};
/** `VkDeviceBufferMemoryRequirements`. */
export type DeviceBufferMemoryRequirements = {
  next?: Record<string, never> | bigint;
  createInfo?: BufferCreateInfo | bigint;
};
/** `VkImageMemoryRequirementsInfo2`. */
export type ImageMemoryRequirementsInfo2 = {
  next?: { ImagePlaneMemoryRequirementsInfo?: ImagePlaneMemoryRequirementsInfo; ImagePlaneMemoryRequirementsInfoKHR?: ImagePlaneMemoryRequirementsInfoKHR } | bigint;
  image?: Handle<"Image">;
};
/** `VkImageSparseMemoryRequirementsInfo2`. */
export type ImageSparseMemoryRequirementsInfo2 = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
};
/** `VkDeviceImageMemoryRequirements`. */
export type DeviceImageMemoryRequirements = {
  next?: Record<string, never> | bigint;
  createInfo?: ImageCreateInfo | bigint;
  planeAspect?: C.ImageAspect;
};
/** `VkMemoryRequirements2`. */
export type MemoryRequirements2 = {
  next?: { MemoryDedicatedRequirements?: MemoryDedicatedRequirements; MemoryDedicatedRequirementsKHR?: MemoryDedicatedRequirementsKHR } | bigint;
  memoryRequirements?: MemoryRequirements;
};
/** `VkSparseImageMemoryRequirements2`. */
export type SparseImageMemoryRequirements2 = {
  next?: Record<string, never> | bigint;
  memoryRequirements?: SparseImageMemoryRequirements;
};
/** `VkPhysicalDevicePointClippingProperties`. */
export type PhysicalDevicePointClippingProperties = {
  next?: Record<string, never> | bigint;
  pointClippingBehavior?: C.PointClippingBehavior;
};
/** `VkMemoryDedicatedRequirements`. */
export type MemoryDedicatedRequirements = {
  next?: Record<string, never> | bigint;
  prefersDedicatedAllocation?: boolean;
  requiresDedicatedAllocation?: boolean;
};
/** `VkMemoryDedicatedAllocateInfo`. */
export type MemoryDedicatedAllocateInfo = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
  buffer?: Handle<"Buffer">;
};
/** `VkImageViewUsageCreateInfo`. */
export type ImageViewUsageCreateInfo = {
  next?: Record<string, never> | bigint;
  usage?: C.ImageUsage;
};
/** `VkImageViewSlicedCreateInfoEXT`. */
export type ImageViewSlicedCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  sliceOffset?: number;
  sliceCount?: number;
};
/** `VkPipelineTessellationDomainOriginStateCreateInfo`. */
export type PipelineTessellationDomainOriginStateCreateInfo = {
  next?: Record<string, never> | bigint;
  domainOrigin?: C.TessellationDomainOrigin;
};
/** `VkSamplerYcbcrConversionInfo`. */
export type SamplerYcbcrConversionInfo = {
  next?: Record<string, never> | bigint;
  conversion?: Handle<"SamplerYcbcrConversion">;
};
/** `VkSamplerYcbcrConversionCreateInfo`. */
export type SamplerYcbcrConversionCreateInfo = {
  next?: { ExternalFormatANDROID?: ExternalFormatANDROID; ExternalFormatQNX?: ExternalFormatQNX; SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM?: SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM } | bigint;
  format?: C.Format;
  ycbcrModel?: C.SamplerYcbcrModelConversion;
  ycbcrRange?: C.SamplerYcbcrRange;
  components?: ComponentMapping;
  xChromaOffset?: C.ChromaLocation;
  yChromaOffset?: C.ChromaLocation;
  chromaFilter?: C.Filter;
  forceExplicitReconstruction?: boolean;
};
/** `VkBindImagePlaneMemoryInfo`. */
export type BindImagePlaneMemoryInfo = {
  next?: Record<string, never> | bigint;
  planeAspect?: C.ImageAspect;
};
/** `VkImagePlaneMemoryRequirementsInfo`. */
export type ImagePlaneMemoryRequirementsInfo = {
  next?: Record<string, never> | bigint;
  planeAspect?: C.ImageAspect;
};
/** `VkPhysicalDeviceSamplerYcbcrConversionFeatures`. */
export type PhysicalDeviceSamplerYcbcrConversionFeatures = {
  next?: Record<string, never> | bigint;
  samplerYcbcrConversion?: boolean;
};
/** `VkSamplerYcbcrConversionImageFormatProperties`. */
export type SamplerYcbcrConversionImageFormatProperties = {
  next?: Record<string, never> | bigint;
  combinedImageSamplerDescriptorCount?: number;
};
/** `VkTextureLODGatherFormatPropertiesAMD`. */
export type TextureLODGatherFormatPropertiesAMD = {
  next?: Record<string, never> | bigint;
  supportsTextureGatherLODBiasAMD?: boolean;
};
/** `VkConditionalRenderingBeginInfoEXT`. */
export type ConditionalRenderingBeginInfoEXT = {
  next?: Record<string, never> | bigint;
  buffer?: Handle<"Buffer">;
  offset?: number;
  flags?: C.ConditionalRenderingEXT;
};
/** `VkProtectedSubmitInfo`. */
export type ProtectedSubmitInfo = {
  next?: Record<string, never> | bigint;
  protectedSubmit?: boolean;
};
/** `VkPhysicalDeviceProtectedMemoryFeatures`. */
export type PhysicalDeviceProtectedMemoryFeatures = {
  next?: Record<string, never> | bigint;
  protectedMemory?: boolean;
};
/** `VkPhysicalDeviceProtectedMemoryProperties`. */
export type PhysicalDeviceProtectedMemoryProperties = {
  next?: Record<string, never> | bigint;
  protectedNoFault?: boolean;
};
/** `VkDeviceQueueInfo2`. */
export type DeviceQueueInfo2 = {
  next?: Record<string, never> | bigint;
  flags?: C.DeviceQueueCreate;
  queueFamilyIndex?: number;
  queueIndex?: number;
};
/** `VkPipelineCoverageToColorStateCreateInfoNV`. */
export type PipelineCoverageToColorStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: number;
  coverageToColorEnable?: boolean;
  coverageToColorLocation?: number;
};
/** `VkPhysicalDeviceSamplerFilterMinmaxProperties`. */
export type PhysicalDeviceSamplerFilterMinmaxProperties = {
  next?: Record<string, never> | bigint;
  filterMinmaxSingleComponentFormats?: boolean;
  filterMinmaxImageComponentMapping?: boolean;
};
/** `VkSampleLocationEXT`. */
export type SampleLocationEXT = {
  x?: number;
  y?: number;
};
/** `VkSampleLocationsInfoEXT`. */
export type SampleLocationsInfoEXT = {
  next?: Record<string, never> | bigint;
  sampleLocationsPerPixel?: C.SampleCount;
  sampleLocationGridSize?: Extent2D;
  sampleLocationsCount?: number;
  sampleLocations?: readonly SampleLocationEXT[] | bigint;
};
/** `VkAttachmentSampleLocationsEXT`. */
export type AttachmentSampleLocationsEXT = {
  attachmentIndex?: number;
  sampleLocationsInfo?: SampleLocationsInfoEXT;
};
/** `VkSubpassSampleLocationsEXT`. */
export type SubpassSampleLocationsEXT = {
  subpassIndex?: number;
  sampleLocationsInfo?: SampleLocationsInfoEXT;
};
/** `VkRenderPassSampleLocationsBeginInfoEXT`. */
export type RenderPassSampleLocationsBeginInfoEXT = {
  next?: Record<string, never> | bigint;
  attachmentInitialSampleLocationsCount?: number;
  attachmentInitialSampleLocations?: readonly AttachmentSampleLocationsEXT[] | bigint;
  postSubpassSampleLocationsCount?: number;
  postSubpassSampleLocations?: readonly SubpassSampleLocationsEXT[] | bigint;
};
/** `VkPipelineSampleLocationsStateCreateInfoEXT`. */
export type PipelineSampleLocationsStateCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  sampleLocationsEnable?: boolean;
  sampleLocationsInfo?: SampleLocationsInfoEXT;
};
/** `VkPhysicalDeviceSampleLocationsPropertiesEXT`. */
export type PhysicalDeviceSampleLocationsPropertiesEXT = {
  next?: Record<string, never> | bigint;
  sampleLocationSampleCounts?: C.SampleCount;
  maxSampleLocationGridSize?: Extent2D;
  sampleLocationCoordinateRange?: ArrayLike<number>;
  sampleLocationSubPixelBits?: number;
  variableSampleLocations?: boolean;
};
/** `VkMultisamplePropertiesEXT`. */
export type MultisamplePropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxSampleLocationGridSize?: Extent2D;
};
/** `VkSamplerReductionModeCreateInfo`. */
export type SamplerReductionModeCreateInfo = {
  next?: Record<string, never> | bigint;
  reductionMode?: C.SamplerReductionMode;
};
/** `VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT`. */
export type PhysicalDeviceBlendOperationAdvancedFeaturesEXT = {
  next?: Record<string, never> | bigint;
  advancedBlendCoherentOperations?: boolean;
};
/** `VkPhysicalDeviceMultiDrawFeaturesEXT`. */
export type PhysicalDeviceMultiDrawFeaturesEXT = {
  next?: Record<string, never> | bigint;
  multiDraw?: boolean;
};
/** `VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT`. */
export type PhysicalDeviceBlendOperationAdvancedPropertiesEXT = {
  next?: Record<string, never> | bigint;
  advancedBlendMaxColorAttachments?: number;
  advancedBlendIndependentBlend?: boolean;
  advancedBlendNonPremultipliedSrcColor?: boolean;
  advancedBlendNonPremultipliedDstColor?: boolean;
  advancedBlendCorrelatedOverlap?: boolean;
  advancedBlendAllOperations?: boolean;
};
/** `VkPipelineColorBlendAdvancedStateCreateInfoEXT`. */
export type PipelineColorBlendAdvancedStateCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  srcPremultiplied?: boolean;
  dstPremultiplied?: boolean;
  blendOverlap?: C.BlendOverlapEXT;
};
/** `VkPhysicalDeviceInlineUniformBlockFeatures`. */
export type PhysicalDeviceInlineUniformBlockFeatures = {
  next?: Record<string, never> | bigint;
  inlineUniformBlock?: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
};
/** `VkPhysicalDeviceInlineUniformBlockProperties`. */
export type PhysicalDeviceInlineUniformBlockProperties = {
  next?: Record<string, never> | bigint;
  maxInlineUniformBlockSize?: number;
  maxPerStageDescriptorInlineUniformBlocks?: number;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks?: number;
  maxDescriptorSetInlineUniformBlocks?: number;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks?: number;
};
/** `VkWriteDescriptorSetInlineUniformBlock`. */
export type WriteDescriptorSetInlineUniformBlock = {
  next?: Record<string, never> | bigint;
  dataSize?: number;
  data?: ArrayBufferView | bigint;
};
/** `VkDescriptorPoolInlineUniformBlockCreateInfo`. */
export type DescriptorPoolInlineUniformBlockCreateInfo = {
  next?: Record<string, never> | bigint;
  maxInlineUniformBlockBindings?: number;
};
/** `VkPipelineCoverageModulationStateCreateInfoNV`. */
export type PipelineCoverageModulationStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: number;
  coverageModulationMode?: C.CoverageModulationModeNV;
  coverageModulationTableEnable?: boolean;
  coverageModulationTableCount?: number;
  coverageModulationTable?: ArrayLike<number> | bigint;
};
/** `VkImageFormatListCreateInfo`. */
export type ImageFormatListCreateInfo = {
  next?: Record<string, never> | bigint;
  viewFormatCount?: number;
  viewFormats?: readonly C.Format[] | bigint;
};
/** `VkValidationCacheCreateInfoEXT`. */
export type ValidationCacheCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  initialDataSize?: number;
  initialData?: ArrayBufferView | bigint;
};
/** `VkShaderModuleValidationCacheCreateInfoEXT`. */
export type ShaderModuleValidationCacheCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  validationCache?: Handle<"ValidationCacheEXT">;
};
/** `VkPhysicalDeviceMaintenance3Properties`. */
export type PhysicalDeviceMaintenance3Properties = {
  next?: Record<string, never> | bigint;
  maxPerSetDescriptors?: number;
  maxMemoryAllocationSize?: number;
};
/** `VkPhysicalDeviceMaintenance4Features`. */
export type PhysicalDeviceMaintenance4Features = {
  next?: Record<string, never> | bigint;
  maintenance4?: boolean;
};
/** `VkPhysicalDeviceMaintenance4Properties`. */
export type PhysicalDeviceMaintenance4Properties = {
  next?: Record<string, never> | bigint;
  maxBufferSize?: number;
};
/** `VkPhysicalDeviceMaintenance5Features`. */
export type PhysicalDeviceMaintenance5Features = {
  next?: Record<string, never> | bigint;
  maintenance5?: boolean;
};
/** `VkPhysicalDeviceMaintenance5Properties`. */
export type PhysicalDeviceMaintenance5Properties = {
  next?: Record<string, never> | bigint;
  earlyFragmentMultisampleCoverageAfterSampleCounting?: boolean;
  earlyFragmentSampleMaskTestBeforeSampleCounting?: boolean;
  depthStencilSwizzleOneSupport?: boolean;
  polygonModePointSize?: boolean;
  nonStrictSinglePixelWideLinesUseParallelogram?: boolean;
  nonStrictWideLinesUseParallelogram?: boolean;
};
/** `VkPhysicalDeviceMaintenance6Features`. */
export type PhysicalDeviceMaintenance6Features = {
  next?: Record<string, never> | bigint;
  maintenance6?: boolean;
};
/** `VkPhysicalDeviceMaintenance6Properties`. */
export type PhysicalDeviceMaintenance6Properties = {
  next?: Record<string, never> | bigint;
  blockTexelViewCompatibleMultipleLayers?: boolean;
  maxCombinedImageSamplerDescriptorCount?: number;
  fragmentShadingRateClampCombinerInputs?: boolean;
};
/** `VkPhysicalDeviceMaintenance7FeaturesKHR`. */
export type PhysicalDeviceMaintenance7FeaturesKHR = {
  next?: Record<string, never> | bigint;
  maintenance7?: boolean;
};
/** `VkPhysicalDeviceMaintenance7PropertiesKHR`. */
export type PhysicalDeviceMaintenance7PropertiesKHR = {
  next?: Record<string, never> | bigint;
  robustFragmentShadingRateAttachmentAccess?: boolean;
  separateDepthStencilAttachmentAccess?: boolean;
  maxDescriptorSetTotalUniformBuffersDynamic?: number;
  maxDescriptorSetTotalStorageBuffersDynamic?: number;
  maxDescriptorSetTotalBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindTotalBuffersDynamic?: number;
};
/** `VkPhysicalDeviceLayeredApiPropertiesListKHR`. */
export type PhysicalDeviceLayeredApiPropertiesListKHR = {
  next?: Record<string, never> | bigint;
  layeredApiCount?: number;
  layeredApis?: readonly PhysicalDeviceLayeredApiPropertiesKHR[] | bigint;
};
/** `VkPhysicalDeviceLayeredApiPropertiesKHR`. */
export type PhysicalDeviceLayeredApiPropertiesKHR = {
  next?: { PhysicalDeviceLayeredApiVulkanPropertiesKHR?: PhysicalDeviceLayeredApiVulkanPropertiesKHR } | bigint;
  vendorID?: number;
  deviceID?: number;
  layeredAPI?: C.PhysicalDeviceLayeredApiKHR;
  deviceName?: string;
};
/** `VkPhysicalDeviceLayeredApiVulkanPropertiesKHR`. */
export type PhysicalDeviceLayeredApiVulkanPropertiesKHR = {
  next?: Record<string, never> | bigint;
  properties?: PhysicalDeviceProperties2;
};
/** `VkPhysicalDeviceMaintenance8FeaturesKHR`. */
export type PhysicalDeviceMaintenance8FeaturesKHR = {
  next?: Record<string, never> | bigint;
  maintenance8?: boolean;
};
/** `VkRenderingAreaInfo`. */
export type RenderingAreaInfo = {
  next?: Record<string, never> | bigint;
  viewMask?: number;
  colorAttachmentCount?: number;
  colorAttachmentFormats?: readonly C.Format[] | bigint;
  depthAttachmentFormat?: C.Format;
  stencilAttachmentFormat?: C.Format;
};
/** `VkDescriptorSetLayoutSupport`. */
export type DescriptorSetLayoutSupport = {
  next?: { DescriptorSetVariableDescriptorCountLayoutSupport?: DescriptorSetVariableDescriptorCountLayoutSupport; DescriptorSetVariableDescriptorCountLayoutSupportEXT?: DescriptorSetVariableDescriptorCountLayoutSupportEXT } | bigint;
  supported?: boolean;
};
/** `VkPhysicalDeviceShaderDrawParametersFeatures`. */
export type PhysicalDeviceShaderDrawParametersFeatures = {
  next?: Record<string, never> | bigint;
  shaderDrawParameters?: boolean;
};
/** `VkPhysicalDeviceShaderFloat16Int8Features`. */
export type PhysicalDeviceShaderFloat16Int8Features = {
  next?: Record<string, never> | bigint;
  shaderFloat16?: boolean;
  shaderInt8?: boolean;
};
/** `VkPhysicalDeviceFloatControlsProperties`. */
export type PhysicalDeviceFloatControlsProperties = {
  next?: Record<string, never> | bigint;
  denormBehaviorIndependence?: C.ShaderFloatControlsIndependence;
  roundingModeIndependence?: C.ShaderFloatControlsIndependence;
  shaderSignedZeroInfNanPreserveFloat16?: boolean;
  shaderSignedZeroInfNanPreserveFloat32?: boolean;
  shaderSignedZeroInfNanPreserveFloat64?: boolean;
  shaderDenormPreserveFloat16?: boolean;
  shaderDenormPreserveFloat32?: boolean;
  shaderDenormPreserveFloat64?: boolean;
  shaderDenormFlushToZeroFloat16?: boolean;
  shaderDenormFlushToZeroFloat32?: boolean;
  shaderDenormFlushToZeroFloat64?: boolean;
  shaderRoundingModeRTEFloat16?: boolean;
  shaderRoundingModeRTEFloat32?: boolean;
  shaderRoundingModeRTEFloat64?: boolean;
  shaderRoundingModeRTZFloat16?: boolean;
  shaderRoundingModeRTZFloat32?: boolean;
  shaderRoundingModeRTZFloat64?: boolean;
};
/** `VkPhysicalDeviceHostQueryResetFeatures`. */
export type PhysicalDeviceHostQueryResetFeatures = {
  next?: Record<string, never> | bigint;
  hostQueryReset?: boolean;
};
/** `VkShaderResourceUsageAMD`. */
export type ShaderResourceUsageAMD = {
  numUsedVgprs?: number;
  numUsedSgprs?: number;
  ldsSizePerLocalWorkGroup?: number;
  ldsUsageSizeInBytes?: number;
  scratchMemUsageInBytes?: number;
};
/** `VkShaderStatisticsInfoAMD`. */
export type ShaderStatisticsInfoAMD = {
  shaderStageMask?: C.ShaderStage;
  resourceUsage?: ShaderResourceUsageAMD;
  numPhysicalVgprs?: number;
  numPhysicalSgprs?: number;
  numAvailableVgprs?: number;
  numAvailableSgprs?: number;
  computeWorkGroupSize?: ArrayLike<number>;
};
/** `VkDeviceQueueGlobalPriorityCreateInfo`. */
export type DeviceQueueGlobalPriorityCreateInfo = {
  next?: Record<string, never> | bigint;
  globalPriority?: C.QueueGlobalPriority;
};
/** `VkPhysicalDeviceGlobalPriorityQueryFeatures`. */
export type PhysicalDeviceGlobalPriorityQueryFeatures = {
  next?: Record<string, never> | bigint;
  globalPriorityQuery?: boolean;
};
/** `VkQueueFamilyGlobalPriorityProperties`. */
export type QueueFamilyGlobalPriorityProperties = {
  next?: Record<string, never> | bigint;
  priorityCount?: number;
  priorities?: readonly C.QueueGlobalPriority[];
};
/** `VkDebugUtilsObjectNameInfoEXT`. */
export type DebugUtilsObjectNameInfoEXT = {
  next?: Record<string, never> | bigint;
  objectType?: C.ObjectType;
  objectHandle?: bigint;
  objectName?: string;
};
/** `VkDebugUtilsObjectTagInfoEXT`. */
export type DebugUtilsObjectTagInfoEXT = {
  next?: Record<string, never> | bigint;
  objectType?: C.ObjectType;
  objectHandle?: bigint;
  tagName?: bigint;
  tagSize?: number;
  tag?: ArrayBufferView | bigint;
};
/** `VkDebugUtilsLabelEXT`. */
export type DebugUtilsLabelEXT = {
  next?: Record<string, never> | bigint;
  labelName?: string;
  color?: ArrayLike<number>;
};
/** `VkDebugUtilsMessengerCreateInfoEXT`. */
export type DebugUtilsMessengerCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  messageSeverity?: C.DebugUtilsMessageSeverityEXT;
  messageType?: C.DebugUtilsMessageTypeEXT;
  pfnUserCallback?: bigint;
  userData?: bigint;
};
/** `VkDebugUtilsMessengerCallbackDataEXT`. */
export type DebugUtilsMessengerCallbackDataEXT = {
  next?: { DeviceAddressBindingCallbackDataEXT?: DeviceAddressBindingCallbackDataEXT } | bigint;
  flags?: number;
  messageIdName?: string;
  messageIdNumber?: number;
  message?: string;
  queueLabelCount?: number;
  queueLabels?: readonly DebugUtilsLabelEXT[] | bigint;
  cmdBufLabelCount?: number;
  cmdBufLabels?: readonly DebugUtilsLabelEXT[] | bigint;
  objectCount?: number;
  objects?: readonly DebugUtilsObjectNameInfoEXT[] | bigint;
};
/** `VkPhysicalDeviceDeviceMemoryReportFeaturesEXT`. */
export type PhysicalDeviceDeviceMemoryReportFeaturesEXT = {
  next?: Record<string, never> | bigint;
  deviceMemoryReport?: boolean;
};
/** `VkDeviceDeviceMemoryReportCreateInfoEXT`. */
export type DeviceDeviceMemoryReportCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  pfnUserCallback?: bigint;
  userData?: bigint;
};
/** `VkDeviceMemoryReportCallbackDataEXT`. */
export type DeviceMemoryReportCallbackDataEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  type?: C.DeviceMemoryReportEventTypeEXT;
  memoryObjectId?: bigint;
  size?: number;
  objectType?: C.ObjectType;
  objectHandle?: bigint;
  heapIndex?: number;
};
/** `VkImportMemoryHostPointerInfoEXT`. */
export type ImportMemoryHostPointerInfoEXT = {
  next?: Record<string, never> | bigint;
  handleType?: C.ExternalMemoryHandleType;
  hostPointer?: bigint;
};
/** `VkMemoryHostPointerPropertiesEXT`. */
export type MemoryHostPointerPropertiesEXT = {
  next?: Record<string, never> | bigint;
  memoryTypeBits?: number;
};
/** `VkPhysicalDeviceExternalMemoryHostPropertiesEXT`. */
export type PhysicalDeviceExternalMemoryHostPropertiesEXT = {
  next?: Record<string, never> | bigint;
  minImportedHostPointerAlignment?: number;
};
/** `VkPhysicalDeviceConservativeRasterizationPropertiesEXT`. */
export type PhysicalDeviceConservativeRasterizationPropertiesEXT = {
  next?: Record<string, never> | bigint;
  primitiveOverestimationSize?: number;
  maxExtraPrimitiveOverestimationSize?: number;
  extraPrimitiveOverestimationSizeGranularity?: number;
  primitiveUnderestimation?: boolean;
  conservativePointAndLineRasterization?: boolean;
  degenerateTrianglesRasterized?: boolean;
  degenerateLinesRasterized?: boolean;
  fullyCoveredFragmentShaderInputVariable?: boolean;
  conservativeRasterizationPostDepthCoverage?: boolean;
};
/** `VkCalibratedTimestampInfoKHR`. */
export type CalibratedTimestampInfoKHR = {
  next?: Record<string, never> | bigint;
  timeDomain?: C.TimeDomainKHR;
};
/** `VkPhysicalDeviceShaderCorePropertiesAMD`. */
export type PhysicalDeviceShaderCorePropertiesAMD = {
  next?: Record<string, never> | bigint;
  shaderEngineCount?: number;
  shaderArraysPerEngineCount?: number;
  computeUnitsPerShaderArray?: number;
  simdPerComputeUnit?: number;
  wavefrontsPerSimd?: number;
  wavefrontSize?: number;
  sgprsPerSimd?: number;
  minSgprAllocation?: number;
  maxSgprAllocation?: number;
  sgprAllocationGranularity?: number;
  vgprsPerSimd?: number;
  minVgprAllocation?: number;
  maxVgprAllocation?: number;
  vgprAllocationGranularity?: number;
};
/** `VkPhysicalDeviceShaderCoreProperties2AMD`. */
export type PhysicalDeviceShaderCoreProperties2AMD = {
  next?: Record<string, never> | bigint;
  shaderCoreFeatures?: number;
  activeComputeUnitCount?: number;
};
/** `VkPipelineRasterizationConservativeStateCreateInfoEXT`. */
export type PipelineRasterizationConservativeStateCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  conservativeRasterizationMode?: C.ConservativeRasterizationModeEXT;
  extraPrimitiveOverestimationSize?: number;
};
/** `VkPhysicalDeviceDescriptorIndexingFeatures`. */
export type PhysicalDeviceDescriptorIndexingFeatures = {
  next?: Record<string, never> | bigint;
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  descriptorBindingPartiallyBound?: boolean;
  descriptorBindingVariableDescriptorCount?: boolean;
  runtimeDescriptorArray?: boolean;
};
/** `VkPhysicalDeviceDescriptorIndexingProperties`. */
export type PhysicalDeviceDescriptorIndexingProperties = {
  next?: Record<string, never> | bigint;
  maxUpdateAfterBindDescriptorsInAllPools?: number;
  shaderUniformBufferArrayNonUniformIndexingNative?: boolean;
  shaderSampledImageArrayNonUniformIndexingNative?: boolean;
  shaderStorageBufferArrayNonUniformIndexingNative?: boolean;
  shaderStorageImageArrayNonUniformIndexingNative?: boolean;
  shaderInputAttachmentArrayNonUniformIndexingNative?: boolean;
  robustBufferAccessUpdateAfterBind?: boolean;
  quadDivergentImplicitLod?: boolean;
  maxPerStageDescriptorUpdateAfterBindSamplers?: number;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers?: number;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers?: number;
  maxPerStageDescriptorUpdateAfterBindSampledImages?: number;
  maxPerStageDescriptorUpdateAfterBindStorageImages?: number;
  maxPerStageDescriptorUpdateAfterBindInputAttachments?: number;
  maxPerStageUpdateAfterBindResources?: number;
  maxDescriptorSetUpdateAfterBindSamplers?: number;
  maxDescriptorSetUpdateAfterBindUniformBuffers?: number;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindStorageBuffers?: number;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindSampledImages?: number;
  maxDescriptorSetUpdateAfterBindStorageImages?: number;
  maxDescriptorSetUpdateAfterBindInputAttachments?: number;
};
/** `VkDescriptorSetLayoutBindingFlagsCreateInfo`. */
export type DescriptorSetLayoutBindingFlagsCreateInfo = {
  next?: Record<string, never> | bigint;
  bindingCount?: number;
  bindingFlags?: readonly C.DescriptorBinding[] | bigint;
};
/** `VkDescriptorSetVariableDescriptorCountAllocateInfo`. */
export type DescriptorSetVariableDescriptorCountAllocateInfo = {
  next?: Record<string, never> | bigint;
  descriptorSetCount?: number;
  descriptorCounts?: ArrayLike<number> | bigint;
};
/** `VkDescriptorSetVariableDescriptorCountLayoutSupport`. */
export type DescriptorSetVariableDescriptorCountLayoutSupport = {
  next?: Record<string, never> | bigint;
  maxVariableDescriptorCount?: number;
};
/** `VkAttachmentDescription2`. */
export type AttachmentDescription2 = {
  next?: { ExternalFormatANDROID?: ExternalFormatANDROID; AttachmentDescriptionStencilLayout?: AttachmentDescriptionStencilLayout; AttachmentDescriptionStencilLayoutKHR?: AttachmentDescriptionStencilLayoutKHR } | bigint;
  flags?: C.AttachmentDescriptionFlags;
  format?: C.Format;
  samples?: C.SampleCount;
  loadOp?: C.AttachmentLoadOp;
  storeOp?: C.AttachmentStoreOp;
  stencilLoadOp?: C.AttachmentLoadOp;
  stencilStoreOp?: C.AttachmentStoreOp;
  initialLayout?: C.ImageLayout;
  finalLayout?: C.ImageLayout;
};
/** `VkAttachmentReference2`. */
export type AttachmentReference2 = {
  next?: { AttachmentReferenceStencilLayout?: AttachmentReferenceStencilLayout; AttachmentReferenceStencilLayoutKHR?: AttachmentReferenceStencilLayoutKHR } | bigint;
  attachment?: number;
  layout?: C.ImageLayout;
  aspectMask?: C.ImageAspect;
};
/** `VkSubpassDescription2`. */
export type SubpassDescription2 = {
  next?: { SubpassDescriptionDepthStencilResolve?: SubpassDescriptionDepthStencilResolve; FragmentShadingRateAttachmentInfoKHR?: FragmentShadingRateAttachmentInfoKHR; MultisampledRenderToSingleSampledInfoEXT?: MultisampledRenderToSingleSampledInfoEXT; RenderPassCreationControlEXT?: RenderPassCreationControlEXT; RenderPassSubpassFeedbackCreateInfoEXT?: RenderPassSubpassFeedbackCreateInfoEXT; SubpassDescriptionDepthStencilResolveKHR?: SubpassDescriptionDepthStencilResolveKHR } | bigint;
  flags?: C.SubpassDescriptionFlags;
  pipelineBindPoint?: C.PipelineBindPoint;
  viewMask?: number;
  inputAttachmentCount?: number;
  inputAttachments?: readonly AttachmentReference2[] | bigint;
  colorAttachmentCount?: number;
  colorAttachments?: readonly AttachmentReference2[] | bigint;
  resolveAttachments?: readonly AttachmentReference2[] | bigint;
  depthStencilAttachment?: AttachmentReference2 | bigint;
  preserveAttachmentCount?: number;
  preserveAttachments?: ArrayLike<number> | bigint;
};
/** `VkSubpassDependency2`. */
export type SubpassDependency2 = {
  next?: { MemoryBarrier2?: MemoryBarrier2; MemoryBarrier2KHR?: MemoryBarrier2KHR } | bigint;
  srcSubpass?: number;
  dstSubpass?: number;
  srcStageMask?: C.PipelineStage;
  dstStageMask?: C.PipelineStage;
  srcAccessMask?: C.Access;
  dstAccessMask?: C.Access;
  dependencyFlags?: C.Dependency;
  viewOffset?: number;
};
/** `VkRenderPassCreateInfo2`. */
export type RenderPassCreateInfo2 = {
  next?: { RenderPassFragmentDensityMapCreateInfoEXT?: RenderPassFragmentDensityMapCreateInfoEXT; RenderPassCreationControlEXT?: RenderPassCreationControlEXT; RenderPassCreationFeedbackCreateInfoEXT?: RenderPassCreationFeedbackCreateInfoEXT } | bigint;
  flags?: C.RenderPassCreate;
  attachmentCount?: number;
  attachments?: readonly AttachmentDescription2[] | bigint;
  subpassCount?: number;
  subpasses?: readonly SubpassDescription2[] | bigint;
  dependencyCount?: number;
  dependencies?: readonly SubpassDependency2[] | bigint;
  correlatedViewMaskCount?: number;
  correlatedViewMasks?: ArrayLike<number> | bigint;
};
/** `VkSubpassBeginInfo`. */
export type SubpassBeginInfo = {
  next?: Record<string, never> | bigint;
  contents?: C.SubpassContents;
};
/** `VkSubpassEndInfo`. */
export type SubpassEndInfo = {
  next?: { SubpassFragmentDensityMapOffsetEndInfoQCOM?: SubpassFragmentDensityMapOffsetEndInfoQCOM } | bigint;
};
/** `VkPhysicalDeviceTimelineSemaphoreFeatures`. */
export type PhysicalDeviceTimelineSemaphoreFeatures = {
  next?: Record<string, never> | bigint;
  timelineSemaphore?: boolean;
};
/** `VkPhysicalDeviceTimelineSemaphoreProperties`. */
export type PhysicalDeviceTimelineSemaphoreProperties = {
  next?: Record<string, never> | bigint;
  maxTimelineSemaphoreValueDifference?: bigint;
};
/** `VkSemaphoreTypeCreateInfo`. */
export type SemaphoreTypeCreateInfo = {
  next?: Record<string, never> | bigint;
  semaphoreType?: C.SemaphoreType;
  initialValue?: bigint;
};
/** `VkTimelineSemaphoreSubmitInfo`. */
export type TimelineSemaphoreSubmitInfo = {
  next?: Record<string, never> | bigint;
  waitSemaphoreValueCount?: number;
  waitSemaphoreValues?: readonly bigint[] | bigint;
  signalSemaphoreValueCount?: number;
  signalSemaphoreValues?: readonly bigint[] | bigint;
};
/** `VkSemaphoreWaitInfo`. */
export type SemaphoreWaitInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.SemaphoreWait;
  semaphoreCount?: number;
  semaphores?: readonly Handle<"Semaphore">[] | bigint;
  values?: readonly bigint[] | bigint;
};
/** `VkSemaphoreSignalInfo`. */
export type SemaphoreSignalInfo = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  value?: bigint;
};
/** `VkVertexInputBindingDivisorDescription`. */
export type VertexInputBindingDivisorDescription = {
  binding?: number;
  divisor?: number;
};
/** `VkPipelineVertexInputDivisorStateCreateInfo`. */
export type PipelineVertexInputDivisorStateCreateInfo = {
  next?: Record<string, never> | bigint;
  vertexBindingDivisorCount?: number;
  vertexBindingDivisors?: readonly VertexInputBindingDivisorDescription[] | bigint;
};
/** `VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT`. */
export type PhysicalDeviceVertexAttributeDivisorPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxVertexAttribDivisor?: number;
};
/** `VkPhysicalDeviceVertexAttributeDivisorProperties`. */
export type PhysicalDeviceVertexAttributeDivisorProperties = {
  next?: Record<string, never> | bigint;
  maxVertexAttribDivisor?: number;
  supportsNonZeroFirstInstance?: boolean;
};
/** `VkPhysicalDevicePCIBusInfoPropertiesEXT`. */
export type PhysicalDevicePCIBusInfoPropertiesEXT = {
  next?: Record<string, never> | bigint;
  pciDomain?: number;
  pciBus?: number;
  pciDevice?: number;
  pciFunction?: number;
};
/** `VkImportAndroidHardwareBufferInfoANDROID`. */
export type ImportAndroidHardwareBufferInfoANDROID = {
  next?: Record<string, never> | bigint;
  buffer?: bigint;
};
/** `VkAndroidHardwareBufferUsageANDROID`. */
export type AndroidHardwareBufferUsageANDROID = {
  next?: Record<string, never> | bigint;
  androidHardwareBufferUsage?: bigint;
};
/** `VkAndroidHardwareBufferPropertiesANDROID`. */
export type AndroidHardwareBufferPropertiesANDROID = {
  next?: { AndroidHardwareBufferFormatPropertiesANDROID?: AndroidHardwareBufferFormatPropertiesANDROID; AndroidHardwareBufferFormatProperties2ANDROID?: AndroidHardwareBufferFormatProperties2ANDROID; AndroidHardwareBufferFormatResolvePropertiesANDROID?: AndroidHardwareBufferFormatResolvePropertiesANDROID } | bigint;
  allocationSize?: number;
  memoryTypeBits?: number;
};
/** `VkMemoryGetAndroidHardwareBufferInfoANDROID`. */
export type MemoryGetAndroidHardwareBufferInfoANDROID = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
};
/** `VkAndroidHardwareBufferFormatPropertiesANDROID`. */
export type AndroidHardwareBufferFormatPropertiesANDROID = {
  next?: Record<string, never> | bigint;
  format?: C.Format;
  externalFormat?: bigint;
  formatFeatures?: C.FormatFeature;
  samplerYcbcrConversionComponents?: ComponentMapping;
  suggestedYcbcrModel?: C.SamplerYcbcrModelConversion;
  suggestedYcbcrRange?: C.SamplerYcbcrRange;
  suggestedXChromaOffset?: C.ChromaLocation;
  suggestedYChromaOffset?: C.ChromaLocation;
};
/** `VkCommandBufferInheritanceConditionalRenderingInfoEXT`. */
export type CommandBufferInheritanceConditionalRenderingInfoEXT = {
  next?: Record<string, never> | bigint;
  conditionalRenderingEnable?: boolean;
};
/** `VkExternalFormatANDROID`. */
export type ExternalFormatANDROID = {
  next?: Record<string, never> | bigint;
  externalFormat?: bigint;
};
/** `VkPhysicalDevice8BitStorageFeatures`. */
export type PhysicalDevice8BitStorageFeatures = {
  next?: Record<string, never> | bigint;
  storageBuffer8BitAccess?: boolean;
  uniformAndStorageBuffer8BitAccess?: boolean;
  storagePushConstant8?: boolean;
};
/** `VkPhysicalDeviceConditionalRenderingFeaturesEXT`. */
export type PhysicalDeviceConditionalRenderingFeaturesEXT = {
  next?: Record<string, never> | bigint;
  conditionalRendering?: boolean;
  inheritedConditionalRendering?: boolean;
};
/** `VkPhysicalDeviceVulkanMemoryModelFeatures`. */
export type PhysicalDeviceVulkanMemoryModelFeatures = {
  next?: Record<string, never> | bigint;
  vulkanMemoryModel?: boolean;
  vulkanMemoryModelDeviceScope?: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
};
/** `VkPhysicalDeviceShaderAtomicInt64Features`. */
export type PhysicalDeviceShaderAtomicInt64Features = {
  next?: Record<string, never> | bigint;
  shaderBufferInt64Atomics?: boolean;
  shaderSharedInt64Atomics?: boolean;
};
/** `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`. */
export type PhysicalDeviceShaderAtomicFloatFeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderBufferFloat32Atomics?: boolean;
  shaderBufferFloat32AtomicAdd?: boolean;
  shaderBufferFloat64Atomics?: boolean;
  shaderBufferFloat64AtomicAdd?: boolean;
  shaderSharedFloat32Atomics?: boolean;
  shaderSharedFloat32AtomicAdd?: boolean;
  shaderSharedFloat64Atomics?: boolean;
  shaderSharedFloat64AtomicAdd?: boolean;
  shaderImageFloat32Atomics?: boolean;
  shaderImageFloat32AtomicAdd?: boolean;
  sparseImageFloat32Atomics?: boolean;
  sparseImageFloat32AtomicAdd?: boolean;
};
/** `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`. */
export type PhysicalDeviceShaderAtomicFloat2FeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderBufferFloat16Atomics?: boolean;
  shaderBufferFloat16AtomicAdd?: boolean;
  shaderBufferFloat16AtomicMinMax?: boolean;
  shaderBufferFloat32AtomicMinMax?: boolean;
  shaderBufferFloat64AtomicMinMax?: boolean;
  shaderSharedFloat16Atomics?: boolean;
  shaderSharedFloat16AtomicAdd?: boolean;
  shaderSharedFloat16AtomicMinMax?: boolean;
  shaderSharedFloat32AtomicMinMax?: boolean;
  shaderSharedFloat64AtomicMinMax?: boolean;
  shaderImageFloat32AtomicMinMax?: boolean;
  sparseImageFloat32AtomicMinMax?: boolean;
};
/** `VkPhysicalDeviceVertexAttributeDivisorFeatures`. */
export type PhysicalDeviceVertexAttributeDivisorFeatures = {
  next?: Record<string, never> | bigint;
  vertexAttributeInstanceRateDivisor?: boolean;
  vertexAttributeInstanceRateZeroDivisor?: boolean;
};
/** `VkQueueFamilyCheckpointPropertiesNV`. */
export type QueueFamilyCheckpointPropertiesNV = {
  next?: Record<string, never> | bigint;
  checkpointExecutionStageMask?: C.PipelineStage;
};
/** `VkCheckpointDataNV`. */
export type CheckpointDataNV = {
  next?: Record<string, never> | bigint;
  stage?: C.PipelineStage;
  checkpointMarker?: bigint;
};
/** `VkPhysicalDeviceDepthStencilResolveProperties`. */
export type PhysicalDeviceDepthStencilResolveProperties = {
  next?: Record<string, never> | bigint;
  supportedDepthResolveModes?: C.ResolveMode;
  supportedStencilResolveModes?: C.ResolveMode;
  independentResolveNone?: boolean;
  independentResolve?: boolean;
};
/** `VkSubpassDescriptionDepthStencilResolve`. */
export type SubpassDescriptionDepthStencilResolve = {
  next?: Record<string, never> | bigint;
  depthResolveMode?: C.ResolveMode;
  stencilResolveMode?: C.ResolveMode;
  depthStencilResolveAttachment?: AttachmentReference2 | bigint;
};
/** `VkImageViewASTCDecodeModeEXT`. */
export type ImageViewASTCDecodeModeEXT = {
  next?: Record<string, never> | bigint;
  decodeMode?: C.Format;
};
/** `VkPhysicalDeviceASTCDecodeFeaturesEXT`. */
export type PhysicalDeviceASTCDecodeFeaturesEXT = {
  next?: Record<string, never> | bigint;
  decodeModeSharedExponent?: boolean;
};
/** `VkPhysicalDeviceTransformFeedbackFeaturesEXT`. */
export type PhysicalDeviceTransformFeedbackFeaturesEXT = {
  next?: Record<string, never> | bigint;
  transformFeedback?: boolean;
  geometryStreams?: boolean;
};
/** `VkPhysicalDeviceTransformFeedbackPropertiesEXT`. */
export type PhysicalDeviceTransformFeedbackPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxTransformFeedbackStreams?: number;
  maxTransformFeedbackBuffers?: number;
  maxTransformFeedbackBufferSize?: number;
  maxTransformFeedbackStreamDataSize?: number;
  maxTransformFeedbackBufferDataSize?: number;
  maxTransformFeedbackBufferDataStride?: number;
  transformFeedbackQueries?: boolean;
  transformFeedbackStreamsLinesTriangles?: boolean;
  transformFeedbackRasterizationStreamSelect?: boolean;
  transformFeedbackDraw?: boolean;
};
/** `VkPipelineRasterizationStateStreamCreateInfoEXT`. */
export type PipelineRasterizationStateStreamCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  rasterizationStream?: number;
};
/** `VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV`. */
export type PhysicalDeviceRepresentativeFragmentTestFeaturesNV = {
  next?: Record<string, never> | bigint;
  representativeFragmentTest?: boolean;
};
/** `VkPipelineRepresentativeFragmentTestStateCreateInfoNV`. */
export type PipelineRepresentativeFragmentTestStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  representativeFragmentTestEnable?: boolean;
};
/** `VkPhysicalDeviceExclusiveScissorFeaturesNV`. */
export type PhysicalDeviceExclusiveScissorFeaturesNV = {
  next?: Record<string, never> | bigint;
  exclusiveScissor?: boolean;
};
/** `VkPipelineViewportExclusiveScissorStateCreateInfoNV`. */
export type PipelineViewportExclusiveScissorStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  exclusiveScissorCount?: number;
  exclusiveScissors?: readonly Rect2D[] | bigint;
};
/** `VkPhysicalDeviceCornerSampledImageFeaturesNV`. */
export type PhysicalDeviceCornerSampledImageFeaturesNV = {
  next?: Record<string, never> | bigint;
  cornerSampledImage?: boolean;
};
/** `VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR`. */
export type PhysicalDeviceComputeShaderDerivativesFeaturesKHR = {
  next?: Record<string, never> | bigint;
  computeDerivativeGroupQuads?: boolean;
  computeDerivativeGroupLinear?: boolean;
};
/** `VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR`. */
export type PhysicalDeviceComputeShaderDerivativesPropertiesKHR = {
  next?: Record<string, never> | bigint;
  meshAndTaskShaderDerivatives?: boolean;
};
/** `VkPhysicalDeviceShaderImageFootprintFeaturesNV`. */
export type PhysicalDeviceShaderImageFootprintFeaturesNV = {
  next?: Record<string, never> | bigint;
  imageFootprint?: boolean;
};
/** `VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV`. */
export type PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV = {
  next?: Record<string, never> | bigint;
  dedicatedAllocationImageAliasing?: boolean;
};
/** `VkPhysicalDeviceCopyMemoryIndirectFeaturesNV`. */
export type PhysicalDeviceCopyMemoryIndirectFeaturesNV = {
  next?: Record<string, never> | bigint;
  indirectCopy?: boolean;
};
/** `VkPhysicalDeviceCopyMemoryIndirectPropertiesNV`. */
export type PhysicalDeviceCopyMemoryIndirectPropertiesNV = {
  next?: Record<string, never> | bigint;
  supportedQueues?: C.QueueFlags;
};
/** `VkPhysicalDeviceMemoryDecompressionFeaturesNV`. */
export type PhysicalDeviceMemoryDecompressionFeaturesNV = {
  next?: Record<string, never> | bigint;
  memoryDecompression?: boolean;
};
/** `VkPhysicalDeviceMemoryDecompressionPropertiesNV`. */
export type PhysicalDeviceMemoryDecompressionPropertiesNV = {
  next?: Record<string, never> | bigint;
  decompressionMethods?: C.MemoryDecompressionMethodNV;
  maxDecompressionIndirectCount?: bigint;
};
/** `VkShadingRatePaletteNV`. */
export type ShadingRatePaletteNV = {
  shadingRatePaletteEntryCount?: number;
  shadingRatePaletteEntries?: readonly C.ShadingRatePaletteEntryNV[] | bigint;
};
/** `VkPipelineViewportShadingRateImageStateCreateInfoNV`. */
export type PipelineViewportShadingRateImageStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  shadingRateImageEnable?: boolean;
  viewportCount?: number;
  shadingRatePalettes?: readonly ShadingRatePaletteNV[] | bigint;
};
/** `VkPhysicalDeviceShadingRateImageFeaturesNV`. */
export type PhysicalDeviceShadingRateImageFeaturesNV = {
  next?: Record<string, never> | bigint;
  shadingRateImage?: boolean;
  shadingRateCoarseSampleOrder?: boolean;
};
/** `VkPhysicalDeviceShadingRateImagePropertiesNV`. */
export type PhysicalDeviceShadingRateImagePropertiesNV = {
  next?: Record<string, never> | bigint;
  shadingRateTexelSize?: Extent2D;
  shadingRatePaletteSize?: number;
  shadingRateMaxCoarseSamples?: number;
};
/** `VkPhysicalDeviceInvocationMaskFeaturesHUAWEI`. */
export type PhysicalDeviceInvocationMaskFeaturesHUAWEI = {
  next?: Record<string, never> | bigint;
  invocationMask?: boolean;
};
/** `VkCoarseSampleLocationNV`. */
export type CoarseSampleLocationNV = {
  pixelX?: number;
  pixelY?: number;
  sample?: number;
};
/** `VkCoarseSampleOrderCustomNV`. */
export type CoarseSampleOrderCustomNV = {
  shadingRate?: C.ShadingRatePaletteEntryNV;
  sampleCount?: number;
  sampleLocationCount?: number;
  sampleLocations?: readonly CoarseSampleLocationNV[] | bigint;
};
/** `VkPipelineViewportCoarseSampleOrderStateCreateInfoNV`. */
export type PipelineViewportCoarseSampleOrderStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  sampleOrderType?: C.CoarseSampleOrderTypeNV;
  customSampleOrderCount?: number;
  customSampleOrders?: readonly CoarseSampleOrderCustomNV[] | bigint;
};
/** `VkPhysicalDeviceMeshShaderFeaturesNV`. */
export type PhysicalDeviceMeshShaderFeaturesNV = {
  next?: Record<string, never> | bigint;
  taskShader?: boolean;
  meshShader?: boolean;
};
/** `VkPhysicalDeviceMeshShaderPropertiesNV`. */
export type PhysicalDeviceMeshShaderPropertiesNV = {
  next?: Record<string, never> | bigint;
  maxDrawMeshTasksCount?: number;
  maxTaskWorkGroupInvocations?: number;
  maxTaskWorkGroupSize?: ArrayLike<number>;
  maxTaskTotalMemorySize?: number;
  maxTaskOutputCount?: number;
  maxMeshWorkGroupInvocations?: number;
  maxMeshWorkGroupSize?: ArrayLike<number>;
  maxMeshTotalMemorySize?: number;
  maxMeshOutputVertices?: number;
  maxMeshOutputPrimitives?: number;
  maxMeshMultiviewViewCount?: number;
  meshOutputPerVertexGranularity?: number;
  meshOutputPerPrimitiveGranularity?: number;
};
/** `VkDrawMeshTasksIndirectCommandNV`. */
export type DrawMeshTasksIndirectCommandNV = {
  taskCount?: number;
  firstTask?: number;
};
/** `VkPhysicalDeviceMeshShaderFeaturesEXT`. */
export type PhysicalDeviceMeshShaderFeaturesEXT = {
  next?: Record<string, never> | bigint;
  taskShader?: boolean;
  meshShader?: boolean;
  multiviewMeshShader?: boolean;
  primitiveFragmentShadingRateMeshShader?: boolean;
  meshShaderQueries?: boolean;
};
/** `VkPhysicalDeviceMeshShaderPropertiesEXT`. */
export type PhysicalDeviceMeshShaderPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxTaskWorkGroupTotalCount?: number;
  maxTaskWorkGroupCount?: ArrayLike<number>;
  maxTaskWorkGroupInvocations?: number;
  maxTaskWorkGroupSize?: ArrayLike<number>;
  maxTaskPayloadSize?: number;
  maxTaskSharedMemorySize?: number;
  maxTaskPayloadAndSharedMemorySize?: number;
  maxMeshWorkGroupTotalCount?: number;
  maxMeshWorkGroupCount?: ArrayLike<number>;
  maxMeshWorkGroupInvocations?: number;
  maxMeshWorkGroupSize?: ArrayLike<number>;
  maxMeshSharedMemorySize?: number;
  maxMeshPayloadAndSharedMemorySize?: number;
  maxMeshOutputMemorySize?: number;
  maxMeshPayloadAndOutputMemorySize?: number;
  maxMeshOutputComponents?: number;
  maxMeshOutputVertices?: number;
  maxMeshOutputPrimitives?: number;
  maxMeshOutputLayers?: number;
  maxMeshMultiviewViewCount?: number;
  meshOutputPerVertexGranularity?: number;
  meshOutputPerPrimitiveGranularity?: number;
  maxPreferredTaskWorkGroupInvocations?: number;
  maxPreferredMeshWorkGroupInvocations?: number;
  prefersLocalInvocationVertexOutput?: boolean;
  prefersLocalInvocationPrimitiveOutput?: boolean;
  prefersCompactVertexOutput?: boolean;
  prefersCompactPrimitiveOutput?: boolean;
};
/** `VkDrawMeshTasksIndirectCommandEXT`. */
export type DrawMeshTasksIndirectCommandEXT = {
  groupCountX?: number;
  groupCountY?: number;
  groupCountZ?: number;
};
/** `VkRayTracingShaderGroupCreateInfoNV`. */
export type RayTracingShaderGroupCreateInfoNV = {
  next?: Record<string, never> | bigint;
  type?: C.RayTracingShaderGroupTypeKHR;
  generalShader?: number;
  closestHitShader?: number;
  anyHitShader?: number;
  intersectionShader?: number;
};
/** `VkRayTracingShaderGroupCreateInfoKHR`. */
export type RayTracingShaderGroupCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  type?: C.RayTracingShaderGroupTypeKHR;
  generalShader?: number;
  closestHitShader?: number;
  anyHitShader?: number;
  intersectionShader?: number;
  shaderGroupCaptureReplayHandle?: bigint;
};
/** `VkRayTracingPipelineCreateInfoNV`. */
export type RayTracingPipelineCreateInfoNV = {
  next?: { PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo; PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo; PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfoKHR; PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfoEXT } | bigint;
  flags?: C.PipelineCreate;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | bigint;
  groupCount?: number;
  groups?: readonly RayTracingShaderGroupCreateInfoNV[] | bigint;
  maxRecursionDepth?: number;
  layout?: Handle<"PipelineLayout">;
  basePipelineHandle?: Handle<"Pipeline">;
  basePipelineIndex?: number;
};
/** `VkRayTracingPipelineCreateInfoKHR`. */
export type RayTracingPipelineCreateInfoKHR = {
  next?: { PipelineCreateFlags2CreateInfo?: PipelineCreateFlags2CreateInfo; PipelineBinaryInfoKHR?: PipelineBinaryInfoKHR; RayTracingPipelineClusterAccelerationStructureCreateInfoNV?: RayTracingPipelineClusterAccelerationStructureCreateInfoNV; PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo; PipelineRobustnessCreateInfo?: PipelineRobustnessCreateInfo; PipelineCreateFlags2CreateInfoKHR?: PipelineCreateFlags2CreateInfoKHR; PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfoEXT; PipelineRobustnessCreateInfoEXT?: PipelineRobustnessCreateInfoEXT } | bigint;
  flags?: C.PipelineCreate;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | bigint;
  groupCount?: number;
  groups?: readonly RayTracingShaderGroupCreateInfoKHR[] | bigint;
  maxPipelineRayRecursionDepth?: number;
  libraryInfo?: PipelineLibraryCreateInfoKHR | bigint;
  libraryInterface?: RayTracingPipelineInterfaceCreateInfoKHR | bigint;
  dynamicState?: PipelineDynamicStateCreateInfo | bigint;
  layout?: Handle<"PipelineLayout">;
  basePipelineHandle?: Handle<"Pipeline">;
  basePipelineIndex?: number;
};
/** `VkGeometryTrianglesNV`. */
export type GeometryTrianglesNV = {
  next?: Record<string, never> | bigint;
  vertexData?: Handle<"Buffer">;
  vertexOffset?: number;
  vertexCount?: number;
  vertexStride?: number;
  vertexFormat?: C.Format;
  indexData?: Handle<"Buffer">;
  indexOffset?: number;
  indexCount?: number;
  indexType?: C.IndexType;
  transformData?: Handle<"Buffer">;
  transformOffset?: number;
};
/** `VkGeometryAABBNV`. */
export type GeometryAABBNV = {
  next?: Record<string, never> | bigint;
  aabbData?: Handle<"Buffer">;
  numAABBs?: number;
  stride?: number;
  offset?: number;
};
/** `VkGeometryDataNV`. */
export type GeometryDataNV = {
  triangles?: GeometryTrianglesNV;
  aabbs?: GeometryAABBNV;
};
/** `VkGeometryNV`. */
export type GeometryNV = {
  next?: Record<string, never> | bigint;
  geometryType?: C.GeometryTypeKHR;
  geometry?: GeometryDataNV;
  flags?: C.GeometryKHR;
};
/** `VkAccelerationStructureInfoNV`. */
export type AccelerationStructureInfoNV = {
  next?: Record<string, never> | bigint;
  type?: C.AccelerationStructureTypeKHR;
  flags?: C.BuildAccelerationStructureKHR;
  instanceCount?: number;
  geometryCount?: number;
  geometries?: readonly GeometryNV[] | bigint;
};
/** `VkAccelerationStructureCreateInfoNV`. */
export type AccelerationStructureCreateInfoNV = {
  next?: { OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT } | bigint;
  compactedSize?: number;
  info?: AccelerationStructureInfoNV;
};
/** `VkBindAccelerationStructureMemoryInfoNV`. */
export type BindAccelerationStructureMemoryInfoNV = {
  next?: Record<string, never> | bigint;
  accelerationStructure?: Handle<"AccelerationStructureNV">;
  memory?: Handle<"DeviceMemory">;
  memoryOffset?: number;
  deviceIndexCount?: number;
  deviceIndices?: ArrayLike<number> | bigint;
};
/** `VkWriteDescriptorSetAccelerationStructureKHR`. */
export type WriteDescriptorSetAccelerationStructureKHR = {
  next?: Record<string, never> | bigint;
  accelerationStructureCount?: number;
  accelerationStructures?: readonly Handle<"AccelerationStructureKHR">[] | bigint;
};
/** `VkWriteDescriptorSetAccelerationStructureNV`. */
export type WriteDescriptorSetAccelerationStructureNV = {
  next?: Record<string, never> | bigint;
  accelerationStructureCount?: number;
  accelerationStructures?: readonly Handle<"AccelerationStructureNV">[] | bigint;
};
/** `VkAccelerationStructureMemoryRequirementsInfoNV`. */
export type AccelerationStructureMemoryRequirementsInfoNV = {
  next?: Record<string, never> | bigint;
  type?: C.AccelerationStructureMemoryRequirementsTypeNV;
  accelerationStructure?: Handle<"AccelerationStructureNV">;
};
/** `VkPhysicalDeviceAccelerationStructureFeaturesKHR`. */
export type PhysicalDeviceAccelerationStructureFeaturesKHR = {
  next?: Record<string, never> | bigint;
  accelerationStructure?: boolean;
  accelerationStructureCaptureReplay?: boolean;
  accelerationStructureIndirectBuild?: boolean;
  accelerationStructureHostCommands?: boolean;
  descriptorBindingAccelerationStructureUpdateAfterBind?: boolean;
};
/** `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`. */
export type PhysicalDeviceRayTracingPipelineFeaturesKHR = {
  next?: Record<string, never> | bigint;
  rayTracingPipeline?: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplay?: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed?: boolean;
  rayTracingPipelineTraceRaysIndirect?: boolean;
  rayTraversalPrimitiveCulling?: boolean;
};
/** `VkPhysicalDeviceRayQueryFeaturesKHR`. */
export type PhysicalDeviceRayQueryFeaturesKHR = {
  next?: Record<string, never> | bigint;
  rayQuery?: boolean;
};
/** `VkPhysicalDeviceAccelerationStructurePropertiesKHR`. */
export type PhysicalDeviceAccelerationStructurePropertiesKHR = {
  next?: Record<string, never> | bigint;
  maxGeometryCount?: bigint;
  maxInstanceCount?: bigint;
  maxPrimitiveCount?: bigint;
  maxPerStageDescriptorAccelerationStructures?: number;
  maxPerStageDescriptorUpdateAfterBindAccelerationStructures?: number;
  maxDescriptorSetAccelerationStructures?: number;
  maxDescriptorSetUpdateAfterBindAccelerationStructures?: number;
  minAccelerationStructureScratchOffsetAlignment?: number;
};
/** `VkPhysicalDeviceRayTracingPipelinePropertiesKHR`. */
export type PhysicalDeviceRayTracingPipelinePropertiesKHR = {
  next?: Record<string, never> | bigint;
  shaderGroupHandleSize?: number;
  maxRayRecursionDepth?: number;
  maxShaderGroupStride?: number;
  shaderGroupBaseAlignment?: number;
  shaderGroupHandleCaptureReplaySize?: number;
  maxRayDispatchInvocationCount?: number;
  shaderGroupHandleAlignment?: number;
  maxRayHitAttributeSize?: number;
};
/** `VkPhysicalDeviceRayTracingPropertiesNV`. */
export type PhysicalDeviceRayTracingPropertiesNV = {
  next?: Record<string, never> | bigint;
  shaderGroupHandleSize?: number;
  maxRecursionDepth?: number;
  maxShaderGroupStride?: number;
  shaderGroupBaseAlignment?: number;
  maxGeometryCount?: bigint;
  maxInstanceCount?: bigint;
  maxTriangleCount?: bigint;
  maxDescriptorSetAccelerationStructures?: number;
};
/** `VkStridedDeviceAddressRegionKHR`. */
export type StridedDeviceAddressRegionKHR = {
  deviceAddress?: bigint;
  stride?: number;
  size?: number;
};
/** `VkTraceRaysIndirectCommandKHR`. */
export type TraceRaysIndirectCommandKHR = {
  width?: number;
  height?: number;
  depth?: number;
};
/** `VkTraceRaysIndirectCommand2KHR`. */
export type TraceRaysIndirectCommand2KHR = {
  raygenShaderRecordAddress?: bigint;
  raygenShaderRecordSize?: number;
  missShaderBindingTableAddress?: bigint;
  missShaderBindingTableSize?: number;
  missShaderBindingTableStride?: number;
  hitShaderBindingTableAddress?: bigint;
  hitShaderBindingTableSize?: number;
  hitShaderBindingTableStride?: number;
  callableShaderBindingTableAddress?: bigint;
  callableShaderBindingTableSize?: number;
  callableShaderBindingTableStride?: number;
  width?: number;
  height?: number;
  depth?: number;
};
/** `VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR`. */
export type PhysicalDeviceRayTracingMaintenance1FeaturesKHR = {
  next?: Record<string, never> | bigint;
  rayTracingMaintenance1?: boolean;
  rayTracingPipelineTraceRaysIndirect2?: boolean;
};
/** `VkDrmFormatModifierPropertiesListEXT`. */
export type DrmFormatModifierPropertiesListEXT = {
  next?: Record<string, never> | bigint;
  drmFormatModifierCount?: number;
  drmFormatModifierProperties?: readonly DrmFormatModifierPropertiesEXT[] | bigint;
};
/** `VkDrmFormatModifierPropertiesEXT`. */
export type DrmFormatModifierPropertiesEXT = {
  drmFormatModifier?: bigint;
  drmFormatModifierPlaneCount?: number;
  drmFormatModifierTilingFeatures?: C.FormatFeature;
};
/** `VkPhysicalDeviceImageDrmFormatModifierInfoEXT`. */
export type PhysicalDeviceImageDrmFormatModifierInfoEXT = {
  next?: Record<string, never> | bigint;
  drmFormatModifier?: bigint;
  sharingMode?: C.SharingMode;
  queueFamilyIndexCount?: number;
  queueFamilyIndices?: ArrayLike<number> | bigint;
};
/** `VkImageDrmFormatModifierListCreateInfoEXT`. */
export type ImageDrmFormatModifierListCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  drmFormatModifierCount?: number;
  drmFormatModifiers?: readonly bigint[] | bigint;
};
/** `VkImageDrmFormatModifierExplicitCreateInfoEXT`. */
export type ImageDrmFormatModifierExplicitCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  drmFormatModifier?: bigint;
  drmFormatModifierPlaneCount?: number;
  planeLayouts?: readonly SubresourceLayout[] | bigint;
};
/** `VkImageDrmFormatModifierPropertiesEXT`. */
export type ImageDrmFormatModifierPropertiesEXT = {
  next?: Record<string, never> | bigint;
  drmFormatModifier?: bigint;
};
/** `VkImageStencilUsageCreateInfo`. */
export type ImageStencilUsageCreateInfo = {
  next?: Record<string, never> | bigint;
  stencilUsage?: C.ImageUsage;
};
/** `VkDeviceMemoryOverallocationCreateInfoAMD`. */
export type DeviceMemoryOverallocationCreateInfoAMD = {
  next?: Record<string, never> | bigint;
  overallocationBehavior?: C.MemoryOverallocationBehaviorAMD;
};
/** `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`. */
export type PhysicalDeviceFragmentDensityMapFeaturesEXT = {
  next?: Record<string, never> | bigint;
  fragmentDensityMap?: boolean;
  fragmentDensityMapDynamic?: boolean;
  fragmentDensityMapNonSubsampledImages?: boolean;
};
/** `VkPhysicalDeviceFragmentDensityMap2FeaturesEXT`. */
export type PhysicalDeviceFragmentDensityMap2FeaturesEXT = {
  next?: Record<string, never> | bigint;
  fragmentDensityMapDeferred?: boolean;
};
/** `VkPhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM`. */
export type PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  fragmentDensityMapOffset?: boolean;
};
/** `VkPhysicalDeviceFragmentDensityMapPropertiesEXT`. */
export type PhysicalDeviceFragmentDensityMapPropertiesEXT = {
  next?: Record<string, never> | bigint;
  minFragmentDensityTexelSize?: Extent2D;
  maxFragmentDensityTexelSize?: Extent2D;
  fragmentDensityInvocations?: boolean;
};
/** `VkPhysicalDeviceFragmentDensityMap2PropertiesEXT`. */
export type PhysicalDeviceFragmentDensityMap2PropertiesEXT = {
  next?: Record<string, never> | bigint;
  subsampledLoads?: boolean;
  subsampledCoarseReconstructionEarlyAccess?: boolean;
  maxSubsampledArrayLayers?: number;
  maxDescriptorSetSubsampledSamplers?: number;
};
/** `VkPhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM`. */
export type PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM = {
  next?: Record<string, never> | bigint;
  fragmentDensityOffsetGranularity?: Extent2D;
};
/** `VkRenderPassFragmentDensityMapCreateInfoEXT`. */
export type RenderPassFragmentDensityMapCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  fragmentDensityMapAttachment?: AttachmentReference;
};
/** `VkSubpassFragmentDensityMapOffsetEndInfoQCOM`. */
export type SubpassFragmentDensityMapOffsetEndInfoQCOM = {
  next?: Record<string, never> | bigint;
  fragmentDensityOffsetCount?: number;
  fragmentDensityOffsets?: readonly Offset2D[] | bigint;
};
/** `VkPhysicalDeviceScalarBlockLayoutFeatures`. */
export type PhysicalDeviceScalarBlockLayoutFeatures = {
  next?: Record<string, never> | bigint;
  scalarBlockLayout?: boolean;
};
/** `VkSurfaceProtectedCapabilitiesKHR`. */
export type SurfaceProtectedCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  supportsProtected?: boolean;
};
/** `VkPhysicalDeviceUniformBufferStandardLayoutFeatures`. */
export type PhysicalDeviceUniformBufferStandardLayoutFeatures = {
  next?: Record<string, never> | bigint;
  uniformBufferStandardLayout?: boolean;
};
/** `VkPhysicalDeviceDepthClipEnableFeaturesEXT`. */
export type PhysicalDeviceDepthClipEnableFeaturesEXT = {
  next?: Record<string, never> | bigint;
  depthClipEnable?: boolean;
};
/** `VkPipelineRasterizationDepthClipStateCreateInfoEXT`. */
export type PipelineRasterizationDepthClipStateCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
  depthClipEnable?: boolean;
};
/** `VkPhysicalDeviceMemoryBudgetPropertiesEXT`. */
export type PhysicalDeviceMemoryBudgetPropertiesEXT = {
  next?: Record<string, never> | bigint;
  heapBudget?: ArrayLike<number>;
  heapUsage?: ArrayLike<number>;
};
/** `VkPhysicalDeviceMemoryPriorityFeaturesEXT`. */
export type PhysicalDeviceMemoryPriorityFeaturesEXT = {
  next?: Record<string, never> | bigint;
  memoryPriority?: boolean;
};
/** `VkMemoryPriorityAllocateInfoEXT`. */
export type MemoryPriorityAllocateInfoEXT = {
  next?: Record<string, never> | bigint;
  priority?: number;
};
/** `VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT`. */
export type PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT = {
  next?: Record<string, never> | bigint;
  pageableDeviceLocalMemory?: boolean;
};
/** `VkPhysicalDeviceBufferDeviceAddressFeatures`. */
export type PhysicalDeviceBufferDeviceAddressFeatures = {
  next?: Record<string, never> | bigint;
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
};
/** `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`. */
export type PhysicalDeviceBufferDeviceAddressFeaturesEXT = {
  next?: Record<string, never> | bigint;
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
};
/** `VkBufferDeviceAddressInfo`. */
export type BufferDeviceAddressInfo = {
  next?: Record<string, never> | bigint;
  buffer?: Handle<"Buffer">;
};
/** `VkBufferOpaqueCaptureAddressCreateInfo`. */
export type BufferOpaqueCaptureAddressCreateInfo = {
  next?: Record<string, never> | bigint;
  opaqueCaptureAddress?: bigint;
};
/** `VkBufferDeviceAddressCreateInfoEXT`. */
export type BufferDeviceAddressCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  deviceAddress?: bigint;
};
/** `VkPhysicalDeviceImageViewImageFormatInfoEXT`. */
export type PhysicalDeviceImageViewImageFormatInfoEXT = {
  next?: Record<string, never> | bigint;
  imageViewType?: C.ImageViewType;
};
/** `VkFilterCubicImageViewImageFormatPropertiesEXT`. */
export type FilterCubicImageViewImageFormatPropertiesEXT = {
  next?: Record<string, never> | bigint;
  filterCubic?: boolean;
  filterCubicMinmax?: boolean;
};
/** `VkPhysicalDeviceImagelessFramebufferFeatures`. */
export type PhysicalDeviceImagelessFramebufferFeatures = {
  next?: Record<string, never> | bigint;
  imagelessFramebuffer?: boolean;
};
/** `VkFramebufferAttachmentsCreateInfo`. */
export type FramebufferAttachmentsCreateInfo = {
  next?: Record<string, never> | bigint;
  attachmentImageInfoCount?: number;
  attachmentImageInfos?: readonly FramebufferAttachmentImageInfo[] | bigint;
};
/** `VkFramebufferAttachmentImageInfo`. */
export type FramebufferAttachmentImageInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.ImageCreate;
  usage?: C.ImageUsage;
  width?: number;
  height?: number;
  layerCount?: number;
  viewFormatCount?: number;
  viewFormats?: readonly C.Format[] | bigint;
};
/** `VkRenderPassAttachmentBeginInfo`. */
export type RenderPassAttachmentBeginInfo = {
  next?: Record<string, never> | bigint;
  attachmentCount?: number;
  attachments?: readonly Handle<"ImageView">[] | bigint;
};
/** `VkPhysicalDeviceTextureCompressionASTCHDRFeatures`. */
export type PhysicalDeviceTextureCompressionASTCHDRFeatures = {
  next?: Record<string, never> | bigint;
  textureCompressionASTC_HDR?: boolean;
};
/** `VkPhysicalDeviceCooperativeMatrixFeaturesNV`. */
export type PhysicalDeviceCooperativeMatrixFeaturesNV = {
  next?: Record<string, never> | bigint;
  cooperativeMatrix?: boolean;
  cooperativeMatrixRobustBufferAccess?: boolean;
};
/** `VkPhysicalDeviceCooperativeMatrixPropertiesNV`. */
export type PhysicalDeviceCooperativeMatrixPropertiesNV = {
  next?: Record<string, never> | bigint;
  cooperativeMatrixSupportedStages?: C.ShaderStage;
};
/** `VkCooperativeMatrixPropertiesNV`. */
export type CooperativeMatrixPropertiesNV = {
  next?: Record<string, never> | bigint;
  MSize?: number;
  NSize?: number;
  KSize?: number;
  AType?: C.ComponentTypeKHR;
  BType?: C.ComponentTypeKHR;
  CType?: C.ComponentTypeKHR;
  DType?: C.ComponentTypeKHR;
  scope?: C.ScopeKHR;
};
/** `VkPhysicalDeviceYcbcrImageArraysFeaturesEXT`. */
export type PhysicalDeviceYcbcrImageArraysFeaturesEXT = {
  next?: Record<string, never> | bigint;
  ycbcrImageArrays?: boolean;
};
/** `VkImageViewHandleInfoNVX`. */
export type ImageViewHandleInfoNVX = {
  next?: Record<string, never> | bigint;
  imageView?: Handle<"ImageView">;
  descriptorType?: C.DescriptorType;
  sampler?: Handle<"Sampler">;
};
/** `VkImageViewAddressPropertiesNVX`. */
export type ImageViewAddressPropertiesNVX = {
  next?: Record<string, never> | bigint;
  deviceAddress?: bigint;
  size?: number;
};
/** `VkPresentFrameTokenGGP`. */
export type PresentFrameTokenGGP = {
  next?: Record<string, never> | bigint;
  frameToken?: bigint;
};
/** `VkPipelineCreationFeedback`. */
export type PipelineCreationFeedback = {
  flags?: C.PipelineCreationFeedbackFlags;
  duration?: bigint;
};
/** `VkPipelineCreationFeedbackCreateInfo`. */
export type PipelineCreationFeedbackCreateInfo = {
  next?: Record<string, never> | bigint;
  pipelineCreationFeedback?: PipelineCreationFeedback | bigint;
  pipelineStageCreationFeedbackCount?: number;
  pipelineStageCreationFeedbacks?: readonly PipelineCreationFeedback[] | bigint;
};
/** `VkSurfaceFullScreenExclusiveInfoEXT`. */
export type SurfaceFullScreenExclusiveInfoEXT = {
  next?: Record<string, never> | bigint;
  fullScreenExclusive?: C.FullScreenExclusiveEXT;
};
/** `VkSurfaceFullScreenExclusiveWin32InfoEXT`. */
export type SurfaceFullScreenExclusiveWin32InfoEXT = {
  next?: Record<string, never> | bigint;
  hmonitor?: bigint;
};
/** `VkSurfaceCapabilitiesFullScreenExclusiveEXT`. */
export type SurfaceCapabilitiesFullScreenExclusiveEXT = {
  next?: Record<string, never> | bigint;
  fullScreenExclusiveSupported?: boolean;
};
/** `VkPhysicalDevicePresentBarrierFeaturesNV`. */
export type PhysicalDevicePresentBarrierFeaturesNV = {
  next?: Record<string, never> | bigint;
  presentBarrier?: boolean;
};
/** `VkSurfaceCapabilitiesPresentBarrierNV`. */
export type SurfaceCapabilitiesPresentBarrierNV = {
  next?: Record<string, never> | bigint;
  presentBarrierSupported?: boolean;
};
/** `VkSwapchainPresentBarrierCreateInfoNV`. */
export type SwapchainPresentBarrierCreateInfoNV = {
  next?: Record<string, never> | bigint;
  presentBarrierEnable?: boolean;
};
/** `VkPhysicalDevicePerformanceQueryFeaturesKHR`. */
export type PhysicalDevicePerformanceQueryFeaturesKHR = {
  next?: Record<string, never> | bigint;
  performanceCounterQueryPools?: boolean;
  performanceCounterMultipleQueryPools?: boolean;
};
/** `VkPhysicalDevicePerformanceQueryPropertiesKHR`. */
export type PhysicalDevicePerformanceQueryPropertiesKHR = {
  next?: Record<string, never> | bigint;
  allowCommandBufferQueryCopies?: boolean;
};
/** `VkPerformanceCounterKHR`. */
export type PerformanceCounterKHR = {
  next?: Record<string, never> | bigint;
  unit?: C.PerformanceCounterUnitKHR;
  scope?: C.PerformanceCounterScopeKHR;
  storage?: C.PerformanceCounterStorageKHR;
  uuid?: ArrayLike<number>;
};
/** `VkPerformanceCounterDescriptionKHR`. */
export type PerformanceCounterDescriptionKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.PerformanceCounterDescriptionFlagsKHR;
  name?: string;
  category?: string;
  description?: string;
};
/** `VkQueryPoolPerformanceCreateInfoKHR`. */
export type QueryPoolPerformanceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  queueFamilyIndex?: number;
  counterIndexCount?: number;
  counterIndices?: ArrayLike<number> | bigint;
};
/** `VkPerformanceCounterResultKHR`. */
export type PerformanceCounterResultKHR = {
  int32?: number;
  int64?: bigint;
  uint32?: number;
  uint64?: bigint;
  float32?: number;
  float64?: number;
};
/** `VkAcquireProfilingLockInfoKHR`. */
export type AcquireProfilingLockInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  timeout?: bigint;
};
/** `VkPerformanceQuerySubmitInfoKHR`. */
export type PerformanceQuerySubmitInfoKHR = {
  next?: Record<string, never> | bigint;
  counterPassIndex?: number;
};
/** `VkHeadlessSurfaceCreateInfoEXT`. */
export type HeadlessSurfaceCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: number;
};
/** `VkPhysicalDeviceCoverageReductionModeFeaturesNV`. */
export type PhysicalDeviceCoverageReductionModeFeaturesNV = {
  next?: Record<string, never> | bigint;
  coverageReductionMode?: boolean;
};
/** `VkPipelineCoverageReductionStateCreateInfoNV`. */
export type PipelineCoverageReductionStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: number;
  coverageReductionMode?: C.CoverageReductionModeNV;
};
/** `VkFramebufferMixedSamplesCombinationNV`. */
export type FramebufferMixedSamplesCombinationNV = {
  next?: Record<string, never> | bigint;
  coverageReductionMode?: C.CoverageReductionModeNV;
  rasterizationSamples?: C.SampleCount;
  depthStencilSamples?: C.SampleCount;
  colorSamples?: C.SampleCount;
};
/** `VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL`. */
export type PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL = {
  next?: Record<string, never> | bigint;
  shaderIntegerFunctions2?: boolean;
};
/** `VkPerformanceValueDataINTEL`. */
export type PerformanceValueDataINTEL = {
  value32?: number;
  value64?: bigint;
  valueFloat?: number;
  valueBool?: boolean;
  valueString?: string;
};
/** `VkPerformanceValueINTEL`. */
export type PerformanceValueINTEL = {
  type?: C.PerformanceValueTypeINTEL;
  data?: PerformanceValueDataINTEL;
};
/** `VkInitializePerformanceApiInfoINTEL`. */
export type InitializePerformanceApiInfoINTEL = {
  next?: Record<string, never> | bigint;
  userData?: bigint;
};
/** `VkQueryPoolPerformanceQueryCreateInfoINTEL`. */
export type QueryPoolPerformanceQueryCreateInfoINTEL = {
  next?: Record<string, never> | bigint;
  performanceCountersSampling?: C.QueryPoolSamplingModeINTEL;
};
/** `VkPerformanceMarkerInfoINTEL`. */
export type PerformanceMarkerInfoINTEL = {
  next?: Record<string, never> | bigint;
  marker?: bigint;
};
/** `VkPerformanceStreamMarkerInfoINTEL`. */
export type PerformanceStreamMarkerInfoINTEL = {
  next?: Record<string, never> | bigint;
  marker?: number;
};
/** `VkPerformanceOverrideInfoINTEL`. */
export type PerformanceOverrideInfoINTEL = {
  next?: Record<string, never> | bigint;
  type?: C.PerformanceOverrideTypeINTEL;
  enable?: boolean;
  parameter?: bigint;
};
/** `VkPerformanceConfigurationAcquireInfoINTEL`. */
export type PerformanceConfigurationAcquireInfoINTEL = {
  next?: Record<string, never> | bigint;
  type?: C.PerformanceConfigurationTypeINTEL;
};
/** `VkPhysicalDeviceShaderClockFeaturesKHR`. */
export type PhysicalDeviceShaderClockFeaturesKHR = {
  next?: Record<string, never> | bigint;
  shaderSubgroupClock?: boolean;
  shaderDeviceClock?: boolean;
};
/** `VkPhysicalDeviceIndexTypeUint8Features`. */
export type PhysicalDeviceIndexTypeUint8Features = {
  next?: Record<string, never> | bigint;
  indexTypeUint8?: boolean;
};
/** `VkPhysicalDeviceShaderSMBuiltinsPropertiesNV`. */
export type PhysicalDeviceShaderSMBuiltinsPropertiesNV = {
  next?: Record<string, never> | bigint;
  shaderSMCount?: number;
  shaderWarpsPerSM?: number;
};
/** `VkPhysicalDeviceShaderSMBuiltinsFeaturesNV`. */
export type PhysicalDeviceShaderSMBuiltinsFeaturesNV = {
  next?: Record<string, never> | bigint;
  shaderSMBuiltins?: boolean;
};
/** `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`. */
export type PhysicalDeviceFragmentShaderInterlockFeaturesEXT = {
  next?: Record<string, never> | bigint;
  fragmentShaderSampleInterlock?: boolean;
  fragmentShaderPixelInterlock?: boolean;
  fragmentShaderShadingRateInterlock?: boolean;
};
/** `VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures`. */
export type PhysicalDeviceSeparateDepthStencilLayoutsFeatures = {
  next?: Record<string, never> | bigint;
  separateDepthStencilLayouts?: boolean;
};
/** `VkAttachmentReferenceStencilLayout`. */
export type AttachmentReferenceStencilLayout = {
  next?: Record<string, never> | bigint;
  stencilLayout?: C.ImageLayout;
};
/** `VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT`. */
export type PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT = {
  next?: Record<string, never> | bigint;
  primitiveTopologyListRestart?: boolean;
  primitiveTopologyPatchListRestart?: boolean;
};
/** `VkAttachmentDescriptionStencilLayout`. */
export type AttachmentDescriptionStencilLayout = {
  next?: Record<string, never> | bigint;
  stencilInitialLayout?: C.ImageLayout;
  stencilFinalLayout?: C.ImageLayout;
};
/** `VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR`. */
export type PhysicalDevicePipelineExecutablePropertiesFeaturesKHR = {
  next?: Record<string, never> | bigint;
  pipelineExecutableInfo?: boolean;
};
/** `VkPipelineInfoKHR`. */
export type PipelineInfoKHR = {
  next?: Record<string, never> | bigint;
  pipeline?: Handle<"Pipeline">;
};
/** `VkPipelineExecutablePropertiesKHR`. */
export type PipelineExecutablePropertiesKHR = {
  next?: Record<string, never> | bigint;
  stages?: C.ShaderStage;
  name?: string;
  description?: string;
  subgroupSize?: number;
};
/** `VkPipelineExecutableInfoKHR`. */
export type PipelineExecutableInfoKHR = {
  next?: Record<string, never> | bigint;
  pipeline?: Handle<"Pipeline">;
  executableIndex?: number;
};
/** `VkPipelineExecutableStatisticValueKHR`. */
export type PipelineExecutableStatisticValueKHR = {
  b32?: boolean;
  i64?: bigint;
  u64?: bigint;
  f64?: number;
};
/** `VkPipelineExecutableStatisticKHR`. */
export type PipelineExecutableStatisticKHR = {
  next?: Record<string, never> | bigint;
  name?: string;
  description?: string;
  format?: C.PipelineExecutableStatisticFormatKHR;
  value?: PipelineExecutableStatisticValueKHR;
};
/** `VkPipelineExecutableInternalRepresentationKHR`. */
export type PipelineExecutableInternalRepresentationKHR = {
  next?: Record<string, never> | bigint;
  name?: string;
  description?: string;
  isText?: boolean;
  dataSize?: number;
  data?: ArrayBufferView | bigint;
};
/** `VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures`. */
export type PhysicalDeviceShaderDemoteToHelperInvocationFeatures = {
  next?: Record<string, never> | bigint;
  shaderDemoteToHelperInvocation?: boolean;
};
/** `VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT`. */
export type PhysicalDeviceTexelBufferAlignmentFeaturesEXT = {
  next?: Record<string, never> | bigint;
  texelBufferAlignment?: boolean;
};
/** `VkPhysicalDeviceTexelBufferAlignmentProperties`. */
export type PhysicalDeviceTexelBufferAlignmentProperties = {
  next?: Record<string, never> | bigint;
  storageTexelBufferOffsetAlignmentBytes?: number;
  storageTexelBufferOffsetSingleTexelAlignment?: boolean;
  uniformTexelBufferOffsetAlignmentBytes?: number;
  uniformTexelBufferOffsetSingleTexelAlignment?: boolean;
};
/** `VkPhysicalDeviceSubgroupSizeControlFeatures`. */
export type PhysicalDeviceSubgroupSizeControlFeatures = {
  next?: Record<string, never> | bigint;
  subgroupSizeControl?: boolean;
  computeFullSubgroups?: boolean;
};
/** `VkPhysicalDeviceSubgroupSizeControlProperties`. */
export type PhysicalDeviceSubgroupSizeControlProperties = {
  next?: Record<string, never> | bigint;
  minSubgroupSize?: number;
  maxSubgroupSize?: number;
  maxComputeWorkgroupSubgroups?: number;
  requiredSubgroupSizeStages?: C.ShaderStage;
};
/** `VkPipelineShaderStageRequiredSubgroupSizeCreateInfo`. */
export type PipelineShaderStageRequiredSubgroupSizeCreateInfo = {
  next?: Record<string, never> | bigint;
  requiredSubgroupSize?: number;
};
/** `VkSubpassShadingPipelineCreateInfoHUAWEI`. */
export type SubpassShadingPipelineCreateInfoHUAWEI = {
  next?: Record<string, never> | bigint;
  renderPass?: Handle<"RenderPass">;
  subpass?: number;
};
/** `VkPhysicalDeviceSubpassShadingPropertiesHUAWEI`. */
export type PhysicalDeviceSubpassShadingPropertiesHUAWEI = {
  next?: Record<string, never> | bigint;
  maxSubpassShadingWorkgroupSizeAspectRatio?: number;
};
/** `VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI`. */
export type PhysicalDeviceClusterCullingShaderPropertiesHUAWEI = {
  next?: Record<string, never> | bigint;
  maxWorkGroupCount?: ArrayLike<number>;
  maxWorkGroupSize?: ArrayLike<number>;
  maxOutputClusterCount?: number;
  indirectBufferOffsetAlignment?: number;
};
/** `VkMemoryOpaqueCaptureAddressAllocateInfo`. */
export type MemoryOpaqueCaptureAddressAllocateInfo = {
  next?: Record<string, never> | bigint;
  opaqueCaptureAddress?: bigint;
};
/** `VkDeviceMemoryOpaqueCaptureAddressInfo`. */
export type DeviceMemoryOpaqueCaptureAddressInfo = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
};
/** `VkPhysicalDeviceLineRasterizationFeatures`. */
export type PhysicalDeviceLineRasterizationFeatures = {
  next?: Record<string, never> | bigint;
  rectangularLines?: boolean;
  bresenhamLines?: boolean;
  smoothLines?: boolean;
  stippledRectangularLines?: boolean;
  stippledBresenhamLines?: boolean;
  stippledSmoothLines?: boolean;
};
/** `VkPhysicalDeviceLineRasterizationProperties`. */
export type PhysicalDeviceLineRasterizationProperties = {
  next?: Record<string, never> | bigint;
  lineSubPixelPrecisionBits?: number;
};
/** `VkPipelineRasterizationLineStateCreateInfo`. */
export type PipelineRasterizationLineStateCreateInfo = {
  next?: Record<string, never> | bigint;
  lineRasterizationMode?: C.LineRasterizationMode;
  stippledLineEnable?: boolean;
  lineStippleFactor?: number;
  lineStipplePattern?: number;
};
/** `VkPhysicalDevicePipelineCreationCacheControlFeatures`. */
export type PhysicalDevicePipelineCreationCacheControlFeatures = {
  next?: Record<string, never> | bigint;
  pipelineCreationCacheControl?: boolean;
};
/** `VkPhysicalDeviceVulkan11Features`. */
export type PhysicalDeviceVulkan11Features = {
  next?: Record<string, never> | bigint;
  storageBuffer16BitAccess?: boolean;
  uniformAndStorageBuffer16BitAccess?: boolean;
  storagePushConstant16?: boolean;
  storageInputOutput16?: boolean;
  multiview?: boolean;
  multiviewGeometryShader?: boolean;
  multiviewTessellationShader?: boolean;
  variablePointersStorageBuffer?: boolean;
  variablePointers?: boolean;
  protectedMemory?: boolean;
  samplerYcbcrConversion?: boolean;
  shaderDrawParameters?: boolean;
};
/** `VkPhysicalDeviceVulkan11Properties`. */
export type PhysicalDeviceVulkan11Properties = {
  next?: Record<string, never> | bigint;
  deviceUUID?: ArrayLike<number>;
  driverUUID?: ArrayLike<number>;
  deviceLUID?: ArrayLike<number>;
  deviceNodeMask?: number;
  deviceLUIDValid?: boolean;
  subgroupSize?: number;
  subgroupSupportedStages?: C.ShaderStage;
  subgroupSupportedOperations?: C.SubgroupFeature;
  subgroupQuadOperationsInAllStages?: boolean;
  pointClippingBehavior?: C.PointClippingBehavior;
  maxMultiviewViewCount?: number;
  maxMultiviewInstanceIndex?: number;
  protectedNoFault?: boolean;
  maxPerSetDescriptors?: number;
  maxMemoryAllocationSize?: number;
};
/** `VkPhysicalDeviceVulkan12Features`. */
export type PhysicalDeviceVulkan12Features = {
  next?: Record<string, never> | bigint;
  samplerMirrorClampToEdge?: boolean;
  drawIndirectCount?: boolean;
  storageBuffer8BitAccess?: boolean;
  uniformAndStorageBuffer8BitAccess?: boolean;
  storagePushConstant8?: boolean;
  shaderBufferInt64Atomics?: boolean;
  shaderSharedInt64Atomics?: boolean;
  shaderFloat16?: boolean;
  shaderInt8?: boolean;
  descriptorIndexing?: boolean;
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  descriptorBindingPartiallyBound?: boolean;
  descriptorBindingVariableDescriptorCount?: boolean;
  runtimeDescriptorArray?: boolean;
  samplerFilterMinmax?: boolean;
  scalarBlockLayout?: boolean;
  imagelessFramebuffer?: boolean;
  uniformBufferStandardLayout?: boolean;
  shaderSubgroupExtendedTypes?: boolean;
  separateDepthStencilLayouts?: boolean;
  hostQueryReset?: boolean;
  timelineSemaphore?: boolean;
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
  vulkanMemoryModel?: boolean;
  vulkanMemoryModelDeviceScope?: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
  shaderOutputViewportIndex?: boolean;
  shaderOutputLayer?: boolean;
  subgroupBroadcastDynamicId?: boolean;
};
/** `VkPhysicalDeviceVulkan12Properties`. */
export type PhysicalDeviceVulkan12Properties = {
  next?: Record<string, never> | bigint;
  driverID?: C.DriverId;
  driverName?: string;
  driverInfo?: string;
  conformanceVersion?: ConformanceVersion;
  denormBehaviorIndependence?: C.ShaderFloatControlsIndependence;
  roundingModeIndependence?: C.ShaderFloatControlsIndependence;
  shaderSignedZeroInfNanPreserveFloat16?: boolean;
  shaderSignedZeroInfNanPreserveFloat32?: boolean;
  shaderSignedZeroInfNanPreserveFloat64?: boolean;
  shaderDenormPreserveFloat16?: boolean;
  shaderDenormPreserveFloat32?: boolean;
  shaderDenormPreserveFloat64?: boolean;
  shaderDenormFlushToZeroFloat16?: boolean;
  shaderDenormFlushToZeroFloat32?: boolean;
  shaderDenormFlushToZeroFloat64?: boolean;
  shaderRoundingModeRTEFloat16?: boolean;
  shaderRoundingModeRTEFloat32?: boolean;
  shaderRoundingModeRTEFloat64?: boolean;
  shaderRoundingModeRTZFloat16?: boolean;
  shaderRoundingModeRTZFloat32?: boolean;
  shaderRoundingModeRTZFloat64?: boolean;
  maxUpdateAfterBindDescriptorsInAllPools?: number;
  shaderUniformBufferArrayNonUniformIndexingNative?: boolean;
  shaderSampledImageArrayNonUniformIndexingNative?: boolean;
  shaderStorageBufferArrayNonUniformIndexingNative?: boolean;
  shaderStorageImageArrayNonUniformIndexingNative?: boolean;
  shaderInputAttachmentArrayNonUniformIndexingNative?: boolean;
  robustBufferAccessUpdateAfterBind?: boolean;
  quadDivergentImplicitLod?: boolean;
  maxPerStageDescriptorUpdateAfterBindSamplers?: number;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers?: number;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers?: number;
  maxPerStageDescriptorUpdateAfterBindSampledImages?: number;
  maxPerStageDescriptorUpdateAfterBindStorageImages?: number;
  maxPerStageDescriptorUpdateAfterBindInputAttachments?: number;
  maxPerStageUpdateAfterBindResources?: number;
  maxDescriptorSetUpdateAfterBindSamplers?: number;
  maxDescriptorSetUpdateAfterBindUniformBuffers?: number;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindStorageBuffers?: number;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic?: number;
  maxDescriptorSetUpdateAfterBindSampledImages?: number;
  maxDescriptorSetUpdateAfterBindStorageImages?: number;
  maxDescriptorSetUpdateAfterBindInputAttachments?: number;
  supportedDepthResolveModes?: C.ResolveMode;
  supportedStencilResolveModes?: C.ResolveMode;
  independentResolveNone?: boolean;
  independentResolve?: boolean;
  filterMinmaxSingleComponentFormats?: boolean;
  filterMinmaxImageComponentMapping?: boolean;
  maxTimelineSemaphoreValueDifference?: bigint;
  framebufferIntegerColorSampleCounts?: C.SampleCount;
};
/** `VkPhysicalDeviceVulkan13Features`. */
export type PhysicalDeviceVulkan13Features = {
  next?: Record<string, never> | bigint;
  robustImageAccess?: boolean;
  inlineUniformBlock?: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
  pipelineCreationCacheControl?: boolean;
  privateData?: boolean;
  shaderDemoteToHelperInvocation?: boolean;
  shaderTerminateInvocation?: boolean;
  subgroupSizeControl?: boolean;
  computeFullSubgroups?: boolean;
  synchronization2?: boolean;
  textureCompressionASTC_HDR?: boolean;
  shaderZeroInitializeWorkgroupMemory?: boolean;
  dynamicRendering?: boolean;
  shaderIntegerDotProduct?: boolean;
  maintenance4?: boolean;
};
/** `VkPhysicalDeviceVulkan13Properties`. */
export type PhysicalDeviceVulkan13Properties = {
  next?: Record<string, never> | bigint;
  minSubgroupSize?: number;
  maxSubgroupSize?: number;
  maxComputeWorkgroupSubgroups?: number;
  requiredSubgroupSizeStages?: C.ShaderStage;
  maxInlineUniformBlockSize?: number;
  maxPerStageDescriptorInlineUniformBlocks?: number;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks?: number;
  maxDescriptorSetInlineUniformBlocks?: number;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks?: number;
  maxInlineUniformTotalSize?: number;
  integerDotProduct8BitUnsignedAccelerated?: boolean;
  integerDotProduct8BitSignedAccelerated?: boolean;
  integerDotProduct8BitMixedSignednessAccelerated?: boolean;
  integerDotProduct4x8BitPackedUnsignedAccelerated?: boolean;
  integerDotProduct4x8BitPackedSignedAccelerated?: boolean;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated?: boolean;
  integerDotProduct16BitUnsignedAccelerated?: boolean;
  integerDotProduct16BitSignedAccelerated?: boolean;
  integerDotProduct16BitMixedSignednessAccelerated?: boolean;
  integerDotProduct32BitUnsignedAccelerated?: boolean;
  integerDotProduct32BitSignedAccelerated?: boolean;
  integerDotProduct32BitMixedSignednessAccelerated?: boolean;
  integerDotProduct64BitUnsignedAccelerated?: boolean;
  integerDotProduct64BitSignedAccelerated?: boolean;
  integerDotProduct64BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated?: boolean;
  storageTexelBufferOffsetAlignmentBytes?: number;
  storageTexelBufferOffsetSingleTexelAlignment?: boolean;
  uniformTexelBufferOffsetAlignmentBytes?: number;
  uniformTexelBufferOffsetSingleTexelAlignment?: boolean;
  maxBufferSize?: number;
};
/** `VkPhysicalDeviceVulkan14Features`. */
export type PhysicalDeviceVulkan14Features = {
  next?: Record<string, never> | bigint;
  globalPriorityQuery?: boolean;
  shaderSubgroupRotate?: boolean;
  shaderSubgroupRotateClustered?: boolean;
  shaderFloatControls2?: boolean;
  shaderExpectAssume?: boolean;
  rectangularLines?: boolean;
  bresenhamLines?: boolean;
  smoothLines?: boolean;
  stippledRectangularLines?: boolean;
  stippledBresenhamLines?: boolean;
  stippledSmoothLines?: boolean;
  vertexAttributeInstanceRateDivisor?: boolean;
  vertexAttributeInstanceRateZeroDivisor?: boolean;
  indexTypeUint8?: boolean;
  dynamicRenderingLocalRead?: boolean;
  maintenance5?: boolean;
  maintenance6?: boolean;
  pipelineProtectedAccess?: boolean;
  pipelineRobustness?: boolean;
  hostImageCopy?: boolean;
  pushDescriptor?: boolean;
};
/** `VkPhysicalDeviceVulkan14Properties`. */
export type PhysicalDeviceVulkan14Properties = {
  next?: Record<string, never> | bigint;
  lineSubPixelPrecisionBits?: number;
  maxVertexAttribDivisor?: number;
  supportsNonZeroFirstInstance?: boolean;
  maxPushDescriptors?: number;
  dynamicRenderingLocalReadDepthStencilAttachments?: boolean;
  dynamicRenderingLocalReadMultisampledAttachments?: boolean;
  earlyFragmentMultisampleCoverageAfterSampleCounting?: boolean;
  earlyFragmentSampleMaskTestBeforeSampleCounting?: boolean;
  depthStencilSwizzleOneSupport?: boolean;
  polygonModePointSize?: boolean;
  nonStrictSinglePixelWideLinesUseParallelogram?: boolean;
  nonStrictWideLinesUseParallelogram?: boolean;
  blockTexelViewCompatibleMultipleLayers?: boolean;
  maxCombinedImageSamplerDescriptorCount?: number;
  fragmentShadingRateClampCombinerInputs?: boolean;
  defaultRobustnessStorageBuffers?: C.PipelineRobustnessBufferBehavior;
  defaultRobustnessUniformBuffers?: C.PipelineRobustnessBufferBehavior;
  defaultRobustnessVertexInputs?: C.PipelineRobustnessBufferBehavior;
  defaultRobustnessImages?: C.PipelineRobustnessImageBehavior;
  copySrcLayoutCount?: number;
  copySrcLayouts?: readonly C.ImageLayout[] | bigint;
  copyDstLayoutCount?: number;
  copyDstLayouts?: readonly C.ImageLayout[] | bigint;
  optimalTilingLayoutUUID?: ArrayLike<number>;
  identicalMemoryTypeRequirements?: boolean;
};
/** `VkPipelineCompilerControlCreateInfoAMD`. */
export type PipelineCompilerControlCreateInfoAMD = {
  next?: Record<string, never> | bigint;
  compilerControlFlags?: number;
};
/** `VkPhysicalDeviceCoherentMemoryFeaturesAMD`. */
export type PhysicalDeviceCoherentMemoryFeaturesAMD = {
  next?: Record<string, never> | bigint;
  deviceCoherentMemory?: boolean;
};
/** `VkPhysicalDeviceToolProperties`. */
export type PhysicalDeviceToolProperties = {
  next?: Record<string, never> | bigint;
  name?: string;
  version?: string;
  purposes?: C.ToolPurpose;
  description?: string;
  layer?: string;
};
/** `VkSamplerCustomBorderColorCreateInfoEXT`. */
export type SamplerCustomBorderColorCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  customBorderColor?: ClearColorValue;
  format?: C.Format;
};
/** `VkPhysicalDeviceCustomBorderColorPropertiesEXT`. */
export type PhysicalDeviceCustomBorderColorPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxCustomBorderColorSamplers?: number;
};
/** `VkPhysicalDeviceCustomBorderColorFeaturesEXT`. */
export type PhysicalDeviceCustomBorderColorFeaturesEXT = {
  next?: Record<string, never> | bigint;
  customBorderColors?: boolean;
  customBorderColorWithoutFormat?: boolean;
};
/** `VkSamplerBorderColorComponentMappingCreateInfoEXT`. */
export type SamplerBorderColorComponentMappingCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  components?: ComponentMapping;
  srgb?: boolean;
};
/** `VkPhysicalDeviceBorderColorSwizzleFeaturesEXT`. */
export type PhysicalDeviceBorderColorSwizzleFeaturesEXT = {
  next?: Record<string, never> | bigint;
  borderColorSwizzle?: boolean;
  borderColorSwizzleFromImage?: boolean;
};
/** `VkDeviceOrHostAddressKHR`. */
export type DeviceOrHostAddressKHR = {
  deviceAddress?: bigint;
  hostAddress?: bigint;
};
/** `VkDeviceOrHostAddressConstKHR`. */
export type DeviceOrHostAddressConstKHR = {
  deviceAddress?: bigint;
  hostAddress?: bigint;
};
/** `VkDeviceOrHostAddressConstAMDX`. */
export type DeviceOrHostAddressConstAMDX = {
  deviceAddress?: bigint;
  hostAddress?: bigint;
};
/** `VkAccelerationStructureGeometryTrianglesDataKHR`. */
export type AccelerationStructureGeometryTrianglesDataKHR = {
  next?: { AccelerationStructureGeometryMotionTrianglesDataNV?: AccelerationStructureGeometryMotionTrianglesDataNV; AccelerationStructureTrianglesOpacityMicromapEXT?: AccelerationStructureTrianglesOpacityMicromapEXT; AccelerationStructureTrianglesDisplacementMicromapNV?: AccelerationStructureTrianglesDisplacementMicromapNV } | bigint;
  vertexFormat?: C.Format;
  vertexData?: DeviceOrHostAddressConstKHR;
  vertexStride?: number;
  maxVertex?: number;
  indexType?: C.IndexType;
  indexData?: DeviceOrHostAddressConstKHR;
  transformData?: DeviceOrHostAddressConstKHR;
};
/** `VkAccelerationStructureGeometryAabbsDataKHR`. */
export type AccelerationStructureGeometryAabbsDataKHR = {
  next?: Record<string, never> | bigint;
  data?: DeviceOrHostAddressConstKHR;
  stride?: number;
};
/** `VkAccelerationStructureGeometryInstancesDataKHR`. */
export type AccelerationStructureGeometryInstancesDataKHR = {
  next?: Record<string, never> | bigint;
  arrayOfPointers?: boolean;
  data?: DeviceOrHostAddressConstKHR;
};
/** `VkAccelerationStructureGeometryLinearSweptSpheresDataNV`. */
export type AccelerationStructureGeometryLinearSweptSpheresDataNV = {
  next?: Record<string, never> | bigint;
  vertexFormat?: C.Format;
  vertexData?: DeviceOrHostAddressConstKHR;
  vertexStride?: number;
  radiusFormat?: C.Format;
  radiusData?: DeviceOrHostAddressConstKHR;
  radiusStride?: number;
  indexType?: C.IndexType;
  indexData?: DeviceOrHostAddressConstKHR;
  indexStride?: number;
  indexingMode?: C.RayTracingLssIndexingModeNV;
  endCapsMode?: C.RayTracingLssPrimitiveEndCapsModeNV;
};
/** `VkAccelerationStructureGeometrySpheresDataNV`. */
export type AccelerationStructureGeometrySpheresDataNV = {
  next?: Record<string, never> | bigint;
  vertexFormat?: C.Format;
  vertexData?: DeviceOrHostAddressConstKHR;
  vertexStride?: number;
  radiusFormat?: C.Format;
  radiusData?: DeviceOrHostAddressConstKHR;
  radiusStride?: number;
  indexType?: C.IndexType;
  indexData?: DeviceOrHostAddressConstKHR;
  indexStride?: number;
};
/** `VkAccelerationStructureGeometryDataKHR`. */
export type AccelerationStructureGeometryDataKHR = {
  triangles?: AccelerationStructureGeometryTrianglesDataKHR;
  aabbs?: AccelerationStructureGeometryAabbsDataKHR;
  instances?: AccelerationStructureGeometryInstancesDataKHR;
};
/** `VkAccelerationStructureGeometryKHR`. */
export type AccelerationStructureGeometryKHR = {
  next?: { AccelerationStructureGeometryLinearSweptSpheresDataNV?: AccelerationStructureGeometryLinearSweptSpheresDataNV; AccelerationStructureGeometrySpheresDataNV?: AccelerationStructureGeometrySpheresDataNV } | bigint;
  geometryType?: C.GeometryTypeKHR;
  geometry?: AccelerationStructureGeometryDataKHR;
  flags?: C.GeometryKHR;
};
/** `VkAccelerationStructureBuildGeometryInfoKHR`. */
export type AccelerationStructureBuildGeometryInfoKHR = {
  next?: Record<string, never> | bigint;
  type?: C.AccelerationStructureTypeKHR;
  flags?: C.BuildAccelerationStructureKHR;
  mode?: C.BuildAccelerationStructureModeKHR;
  srcAccelerationStructure?: Handle<"AccelerationStructureKHR">;
  dstAccelerationStructure?: Handle<"AccelerationStructureKHR">;
  geometryCount?: number;
  geometries?: readonly AccelerationStructureGeometryKHR[] | bigint;
  ppGeometries?: readonly AccelerationStructureGeometryKHR[] | bigint;
  scratchData?: DeviceOrHostAddressKHR;
};
/** `VkAccelerationStructureBuildRangeInfoKHR`. */
export type AccelerationStructureBuildRangeInfoKHR = {
  primitiveCount?: number;
  primitiveOffset?: number;
  firstVertex?: number;
  transformOffset?: number;
};
/** `VkAccelerationStructureCreateInfoKHR`. */
export type AccelerationStructureCreateInfoKHR = {
  next?: { OpaqueCaptureDescriptorDataCreateInfoEXT?: OpaqueCaptureDescriptorDataCreateInfoEXT; AccelerationStructureMotionInfoNV?: AccelerationStructureMotionInfoNV } | bigint;
  createFlags?: C.AccelerationStructureCreateKHR;
  buffer?: Handle<"Buffer">;
  offset?: number;
  size?: number;
  type?: C.AccelerationStructureTypeKHR;
  deviceAddress?: bigint;
};
/** `VkAabbPositionsKHR`. */
export type AabbPositionsKHR = {
  minX?: number;
  minY?: number;
  minZ?: number;
  maxX?: number;
  maxY?: number;
  maxZ?: number;
};
/** `VkTransformMatrixKHR`. */
export type TransformMatrixKHR = {
  matrix?: ArrayLike<number>;
};
/** `VkAccelerationStructureInstanceKHR`. */
export type AccelerationStructureInstanceKHR = {
  transform?: TransformMatrixKHR;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: C.GeometryInstanceKHR;
  accelerationStructureReference?: bigint;
};
/** `VkAccelerationStructureDeviceAddressInfoKHR`. */
export type AccelerationStructureDeviceAddressInfoKHR = {
  next?: Record<string, never> | bigint;
  accelerationStructure?: Handle<"AccelerationStructureKHR">;
};
/** `VkAccelerationStructureVersionInfoKHR`. */
export type AccelerationStructureVersionInfoKHR = {
  next?: Record<string, never> | bigint;
  versionData?: ArrayLike<number> | bigint;
};
/** `VkCopyAccelerationStructureInfoKHR`. */
export type CopyAccelerationStructureInfoKHR = {
  next?: Record<string, never> | bigint;
  src?: Handle<"AccelerationStructureKHR">;
  dst?: Handle<"AccelerationStructureKHR">;
  mode?: C.CopyAccelerationStructureModeKHR;
};
/** `VkCopyAccelerationStructureToMemoryInfoKHR`. */
export type CopyAccelerationStructureToMemoryInfoKHR = {
  next?: Record<string, never> | bigint;
  src?: Handle<"AccelerationStructureKHR">;
  dst?: DeviceOrHostAddressKHR;
  mode?: C.CopyAccelerationStructureModeKHR;
};
/** `VkCopyMemoryToAccelerationStructureInfoKHR`. */
export type CopyMemoryToAccelerationStructureInfoKHR = {
  next?: Record<string, never> | bigint;
  src?: DeviceOrHostAddressConstKHR;
  dst?: Handle<"AccelerationStructureKHR">;
  mode?: C.CopyAccelerationStructureModeKHR;
};
/** `VkRayTracingPipelineInterfaceCreateInfoKHR`. */
export type RayTracingPipelineInterfaceCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  maxPipelineRayPayloadSize?: number;
  maxPipelineRayHitAttributeSize?: number;
};
/** `VkPipelineLibraryCreateInfoKHR`. */
export type PipelineLibraryCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  libraryCount?: number;
  libraries?: readonly Handle<"Pipeline">[] | bigint;
};
/** `VkPhysicalDeviceExtendedDynamicStateFeaturesEXT`. */
export type PhysicalDeviceExtendedDynamicStateFeaturesEXT = {
  next?: Record<string, never> | bigint;
  extendedDynamicState?: boolean;
};
/** `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`. */
export type PhysicalDeviceExtendedDynamicState2FeaturesEXT = {
  next?: Record<string, never> | bigint;
  extendedDynamicState2?: boolean;
  extendedDynamicState2LogicOp?: boolean;
  extendedDynamicState2PatchControlPoints?: boolean;
};
/** `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`. */
export type PhysicalDeviceExtendedDynamicState3FeaturesEXT = {
  next?: Record<string, never> | bigint;
  extendedDynamicState3TessellationDomainOrigin?: boolean;
  extendedDynamicState3DepthClampEnable?: boolean;
  extendedDynamicState3PolygonMode?: boolean;
  extendedDynamicState3RasterizationSamples?: boolean;
  extendedDynamicState3SampleMask?: boolean;
  extendedDynamicState3AlphaToCoverageEnable?: boolean;
  extendedDynamicState3AlphaToOneEnable?: boolean;
  extendedDynamicState3LogicOpEnable?: boolean;
  extendedDynamicState3ColorBlendEnable?: boolean;
  extendedDynamicState3ColorBlendEquation?: boolean;
  extendedDynamicState3ColorWriteMask?: boolean;
  extendedDynamicState3RasterizationStream?: boolean;
  extendedDynamicState3ConservativeRasterizationMode?: boolean;
  extendedDynamicState3ExtraPrimitiveOverestimationSize?: boolean;
  extendedDynamicState3DepthClipEnable?: boolean;
  extendedDynamicState3SampleLocationsEnable?: boolean;
  extendedDynamicState3ColorBlendAdvanced?: boolean;
  extendedDynamicState3ProvokingVertexMode?: boolean;
  extendedDynamicState3LineRasterizationMode?: boolean;
  extendedDynamicState3LineStippleEnable?: boolean;
  extendedDynamicState3DepthClipNegativeOneToOne?: boolean;
  extendedDynamicState3ViewportWScalingEnable?: boolean;
  extendedDynamicState3ViewportSwizzle?: boolean;
  extendedDynamicState3CoverageToColorEnable?: boolean;
  extendedDynamicState3CoverageToColorLocation?: boolean;
  extendedDynamicState3CoverageModulationMode?: boolean;
  extendedDynamicState3CoverageModulationTableEnable?: boolean;
  extendedDynamicState3CoverageModulationTable?: boolean;
  extendedDynamicState3CoverageReductionMode?: boolean;
  extendedDynamicState3RepresentativeFragmentTestEnable?: boolean;
  extendedDynamicState3ShadingRateImageEnable?: boolean;
};
/** `VkPhysicalDeviceExtendedDynamicState3PropertiesEXT`. */
export type PhysicalDeviceExtendedDynamicState3PropertiesEXT = {
  next?: Record<string, never> | bigint;
  dynamicPrimitiveTopologyUnrestricted?: boolean;
};
/** `VkColorBlendEquationEXT`. */
export type ColorBlendEquationEXT = {
  srcColorBlendFactor?: C.BlendFactor;
  dstColorBlendFactor?: C.BlendFactor;
  colorBlendOp?: C.BlendOp;
  srcAlphaBlendFactor?: C.BlendFactor;
  dstAlphaBlendFactor?: C.BlendFactor;
  alphaBlendOp?: C.BlendOp;
};
/** `VkColorBlendAdvancedEXT`. */
export type ColorBlendAdvancedEXT = {
  advancedBlendOp?: C.BlendOp;
  srcPremultiplied?: boolean;
  dstPremultiplied?: boolean;
  blendOverlap?: C.BlendOverlapEXT;
  clampResults?: boolean;
};
/** `VkRenderPassTransformBeginInfoQCOM`. */
export type RenderPassTransformBeginInfoQCOM = {
  next?: Record<string, never> | bigint;
  transform?: C.SurfaceTransformKHR;
};
/** `VkCopyCommandTransformInfoQCOM`. */
export type CopyCommandTransformInfoQCOM = {
  next?: Record<string, never> | bigint;
  transform?: C.SurfaceTransformKHR;
};
/** `VkCommandBufferInheritanceRenderPassTransformInfoQCOM`. */
export type CommandBufferInheritanceRenderPassTransformInfoQCOM = {
  next?: Record<string, never> | bigint;
  transform?: C.SurfaceTransformKHR;
  renderArea?: Rect2D;
};
/** `VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV`. */
export type PhysicalDevicePartitionedAccelerationStructureFeaturesNV = {
  next?: Record<string, never> | bigint;
  partitionedAccelerationStructure?: boolean;
};
/** `VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV`. */
export type PhysicalDevicePartitionedAccelerationStructurePropertiesNV = {
  next?: Record<string, never> | bigint;
  maxPartitionCount?: number;
};
/** `VkBuildPartitionedAccelerationStructureIndirectCommandNV`. */
export type BuildPartitionedAccelerationStructureIndirectCommandNV = {
  opType?: C.PartitionedAccelerationStructureOpTypeNV;
  argCount?: number;
  argData?: StridedDeviceAddressNV;
};
/** `VkPartitionedAccelerationStructureFlagsNV`. */
export type PartitionedAccelerationStructureFlagsNV = {
  next?: Record<string, never> | bigint;
  enablePartitionTranslation?: boolean;
};
/** `VkPartitionedAccelerationStructureWriteInstanceDataNV`. */
export type PartitionedAccelerationStructureWriteInstanceDataNV = {
  transform?: TransformMatrixKHR;
  explicitAABB?: ArrayLike<number>;
  instanceID?: number;
  instanceMask?: number;
  instanceContributionToHitGroupIndex?: number;
  instanceFlags?: C.PartitionedAccelerationStructureInstanceNV;
  instanceIndex?: number;
  partitionIndex?: number;
  accelerationStructure?: bigint;
};
/** `VkPartitionedAccelerationStructureUpdateInstanceDataNV`. */
export type PartitionedAccelerationStructureUpdateInstanceDataNV = {
  instanceIndex?: number;
  instanceContributionToHitGroupIndex?: number;
  accelerationStructure?: bigint;
};
/** `VkPartitionedAccelerationStructureWritePartitionTranslationDataNV`. */
export type PartitionedAccelerationStructureWritePartitionTranslationDataNV = {
  partitionIndex?: number;
  partitionTranslation?: ArrayLike<number>;
};
/** `VkWriteDescriptorSetPartitionedAccelerationStructureNV`. */
export type WriteDescriptorSetPartitionedAccelerationStructureNV = {
  next?: Record<string, never> | bigint;
  accelerationStructureCount?: number;
  accelerationStructures?: readonly bigint[] | bigint;
};
/** `VkPartitionedAccelerationStructureInstancesInputNV`. */
export type PartitionedAccelerationStructureInstancesInputNV = {
  next?: { PartitionedAccelerationStructureFlagsNV?: PartitionedAccelerationStructureFlagsNV } | bigint;
  flags?: C.BuildAccelerationStructureKHR;
  instanceCount?: number;
  maxInstancePerPartitionCount?: number;
  partitionCount?: number;
  maxInstanceInGlobalPartitionCount?: number;
};
/** `VkBuildPartitionedAccelerationStructureInfoNV`. */
export type BuildPartitionedAccelerationStructureInfoNV = {
  next?: Record<string, never> | bigint;
  input?: PartitionedAccelerationStructureInstancesInputNV;
  srcAccelerationStructureData?: bigint;
  dstAccelerationStructureData?: bigint;
  scratchData?: bigint;
  srcInfos?: bigint;
  srcInfosCount?: bigint;
};
/** `VkPhysicalDeviceDiagnosticsConfigFeaturesNV`. */
export type PhysicalDeviceDiagnosticsConfigFeaturesNV = {
  next?: Record<string, never> | bigint;
  diagnosticsConfig?: boolean;
};
/** `VkDeviceDiagnosticsConfigCreateInfoNV`. */
export type DeviceDiagnosticsConfigCreateInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: C.DeviceDiagnosticsConfigNV;
};
/** `VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures`. */
export type PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures = {
  next?: Record<string, never> | bigint;
  shaderZeroInitializeWorkgroupMemory?: boolean;
};
/** `VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR`. */
export type PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR = {
  next?: Record<string, never> | bigint;
  shaderSubgroupUniformControlFlow?: boolean;
};
/** `VkPhysicalDeviceRobustness2FeaturesEXT`. */
export type PhysicalDeviceRobustness2FeaturesEXT = {
  next?: Record<string, never> | bigint;
  robustBufferAccess2?: boolean;
  robustImageAccess2?: boolean;
  nullDescriptor?: boolean;
};
/** `VkPhysicalDeviceRobustness2PropertiesEXT`. */
export type PhysicalDeviceRobustness2PropertiesEXT = {
  next?: Record<string, never> | bigint;
  robustStorageBufferAccessSizeAlignment?: number;
  robustUniformBufferAccessSizeAlignment?: number;
};
/** `VkPhysicalDeviceImageRobustnessFeatures`. */
export type PhysicalDeviceImageRobustnessFeatures = {
  next?: Record<string, never> | bigint;
  robustImageAccess?: boolean;
};
/** `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`. */
export type PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR = {
  next?: Record<string, never> | bigint;
  workgroupMemoryExplicitLayout?: boolean;
  workgroupMemoryExplicitLayoutScalarBlockLayout?: boolean;
  workgroupMemoryExplicitLayout8BitAccess?: boolean;
  workgroupMemoryExplicitLayout16BitAccess?: boolean;
};
/** `VkPhysicalDevicePortabilitySubsetFeaturesKHR`. */
export type PhysicalDevicePortabilitySubsetFeaturesKHR = {
  next?: Record<string, never> | bigint;
  constantAlphaColorBlendFactors?: boolean;
  events?: boolean;
  imageViewFormatReinterpretation?: boolean;
  imageViewFormatSwizzle?: boolean;
  imageView2DOn3DImage?: boolean;
  multisampleArrayImage?: boolean;
  mutableComparisonSamplers?: boolean;
  pointPolygons?: boolean;
  samplerMipLodBias?: boolean;
  separateStencilMaskRef?: boolean;
  shaderSampleRateInterpolationFunctions?: boolean;
  tessellationIsolines?: boolean;
  tessellationPointMode?: boolean;
  triangleFans?: boolean;
  vertexAttributeAccessBeyondStride?: boolean;
};
/** `VkPhysicalDevicePortabilitySubsetPropertiesKHR`. */
export type PhysicalDevicePortabilitySubsetPropertiesKHR = {
  next?: Record<string, never> | bigint;
  minVertexInputBindingStrideAlignment?: number;
};
/** `VkPhysicalDevice4444FormatsFeaturesEXT`. */
export type PhysicalDevice4444FormatsFeaturesEXT = {
  next?: Record<string, never> | bigint;
  formatA4R4G4B4?: boolean;
  formatA4B4G4R4?: boolean;
};
/** `VkPhysicalDeviceSubpassShadingFeaturesHUAWEI`. */
export type PhysicalDeviceSubpassShadingFeaturesHUAWEI = {
  next?: Record<string, never> | bigint;
  subpassShading?: boolean;
};
/** `VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI`. */
export type PhysicalDeviceClusterCullingShaderFeaturesHUAWEI = {
  next?: { PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI?: PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI } | bigint;
  clustercullingShader?: boolean;
  multiviewClusterCullingShader?: boolean;
};
/** `VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI`. */
export type PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI = {
  next?: Record<string, never> | bigint;
  clusterShadingRate?: boolean;
};
/** `VkBufferCopy2`. */
export type BufferCopy2 = {
  next?: Record<string, never> | bigint;
  srcOffset?: number;
  dstOffset?: number;
  size?: number;
};
/** `VkImageCopy2`. */
export type ImageCopy2 = {
  next?: Record<string, never> | bigint;
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
};
/** `VkImageBlit2`. */
export type ImageBlit2 = {
  next?: { CopyCommandTransformInfoQCOM?: CopyCommandTransformInfoQCOM } | bigint;
  srcSubresource?: ImageSubresourceLayers;
  srcOffsets?: readonly Offset3D[];
  dstSubresource?: ImageSubresourceLayers;
  dstOffsets?: readonly Offset3D[];
};
/** `VkBufferImageCopy2`. */
export type BufferImageCopy2 = {
  next?: { CopyCommandTransformInfoQCOM?: CopyCommandTransformInfoQCOM } | bigint;
  bufferOffset?: number;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
};
/** `VkImageResolve2`. */
export type ImageResolve2 = {
  next?: Record<string, never> | bigint;
  srcSubresource?: ImageSubresourceLayers;
  srcOffset?: Offset3D;
  dstSubresource?: ImageSubresourceLayers;
  dstOffset?: Offset3D;
  extent?: Extent3D;
};
/** `VkCopyBufferInfo2`. */
export type CopyBufferInfo2 = {
  next?: Record<string, never> | bigint;
  srcBuffer?: Handle<"Buffer">;
  dstBuffer?: Handle<"Buffer">;
  regionCount?: number;
  regions?: readonly BufferCopy2[] | bigint;
};
/** `VkCopyImageInfo2`. */
export type CopyImageInfo2 = {
  next?: Record<string, never> | bigint;
  srcImage?: Handle<"Image">;
  srcImageLayout?: C.ImageLayout;
  dstImage?: Handle<"Image">;
  dstImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly ImageCopy2[] | bigint;
};
/** `VkBlitImageInfo2`. */
export type BlitImageInfo2 = {
  next?: { BlitImageCubicWeightsInfoQCOM?: BlitImageCubicWeightsInfoQCOM } | bigint;
  srcImage?: Handle<"Image">;
  srcImageLayout?: C.ImageLayout;
  dstImage?: Handle<"Image">;
  dstImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly ImageBlit2[] | bigint;
  filter?: C.Filter;
};
/** `VkCopyBufferToImageInfo2`. */
export type CopyBufferToImageInfo2 = {
  next?: Record<string, never> | bigint;
  srcBuffer?: Handle<"Buffer">;
  dstImage?: Handle<"Image">;
  dstImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly BufferImageCopy2[] | bigint;
};
/** `VkCopyImageToBufferInfo2`. */
export type CopyImageToBufferInfo2 = {
  next?: Record<string, never> | bigint;
  srcImage?: Handle<"Image">;
  srcImageLayout?: C.ImageLayout;
  dstBuffer?: Handle<"Buffer">;
  regionCount?: number;
  regions?: readonly BufferImageCopy2[] | bigint;
};
/** `VkResolveImageInfo2`. */
export type ResolveImageInfo2 = {
  next?: Record<string, never> | bigint;
  srcImage?: Handle<"Image">;
  srcImageLayout?: C.ImageLayout;
  dstImage?: Handle<"Image">;
  dstImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly ImageResolve2[] | bigint;
};
/** `VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT`. */
export type PhysicalDeviceShaderImageAtomicInt64FeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderImageInt64Atomics?: boolean;
  sparseImageInt64Atomics?: boolean;
};
/** `VkFragmentShadingRateAttachmentInfoKHR`. */
export type FragmentShadingRateAttachmentInfoKHR = {
  next?: Record<string, never> | bigint;
  fragmentShadingRateAttachment?: AttachmentReference2 | bigint;
  shadingRateAttachmentTexelSize?: Extent2D;
};
/** `VkPipelineFragmentShadingRateStateCreateInfoKHR`. */
export type PipelineFragmentShadingRateStateCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  fragmentSize?: Extent2D;
  combinerOps?: readonly C.FragmentShadingRateCombinerOpKHR[];
};
/** `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`. */
export type PhysicalDeviceFragmentShadingRateFeaturesKHR = {
  next?: Record<string, never> | bigint;
  pipelineFragmentShadingRate?: boolean;
  primitiveFragmentShadingRate?: boolean;
  attachmentFragmentShadingRate?: boolean;
};
/** `VkPhysicalDeviceFragmentShadingRatePropertiesKHR`. */
export type PhysicalDeviceFragmentShadingRatePropertiesKHR = {
  next?: Record<string, never> | bigint;
  minFragmentShadingRateAttachmentTexelSize?: Extent2D;
  maxFragmentShadingRateAttachmentTexelSize?: Extent2D;
  maxFragmentShadingRateAttachmentTexelSizeAspectRatio?: number;
  primitiveFragmentShadingRateWithMultipleViewports?: boolean;
  layeredShadingRateAttachments?: boolean;
  fragmentShadingRateNonTrivialCombinerOps?: boolean;
  maxFragmentSize?: Extent2D;
  maxFragmentSizeAspectRatio?: number;
  maxFragmentShadingRateCoverageSamples?: number;
  maxFragmentShadingRateRasterizationSamples?: C.SampleCount;
  fragmentShadingRateWithShaderDepthStencilWrites?: boolean;
  fragmentShadingRateWithSampleMask?: boolean;
  fragmentShadingRateWithShaderSampleMask?: boolean;
  fragmentShadingRateWithConservativeRasterization?: boolean;
  fragmentShadingRateWithFragmentShaderInterlock?: boolean;
  fragmentShadingRateWithCustomSampleLocations?: boolean;
  fragmentShadingRateStrictMultiplyCombiner?: boolean;
};
/** `VkPhysicalDeviceFragmentShadingRateKHR`. */
export type PhysicalDeviceFragmentShadingRateKHR = {
  next?: Record<string, never> | bigint;
  sampleCounts?: C.SampleCount;
  fragmentSize?: Extent2D;
};
/** `VkPhysicalDeviceShaderTerminateInvocationFeatures`. */
export type PhysicalDeviceShaderTerminateInvocationFeatures = {
  next?: Record<string, never> | bigint;
  shaderTerminateInvocation?: boolean;
};
/** `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`. */
export type PhysicalDeviceFragmentShadingRateEnumsFeaturesNV = {
  next?: Record<string, never> | bigint;
  fragmentShadingRateEnums?: boolean;
  supersampleFragmentShadingRates?: boolean;
  noInvocationFragmentShadingRates?: boolean;
};
/** `VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV`. */
export type PhysicalDeviceFragmentShadingRateEnumsPropertiesNV = {
  next?: Record<string, never> | bigint;
  maxFragmentShadingRateInvocationCount?: C.SampleCount;
};
/** `VkPipelineFragmentShadingRateEnumStateCreateInfoNV`. */
export type PipelineFragmentShadingRateEnumStateCreateInfoNV = {
  next?: Record<string, never> | bigint;
  shadingRateType?: C.FragmentShadingRateTypeNV;
  shadingRate?: C.FragmentShadingRateNV;
  combinerOps?: readonly C.FragmentShadingRateCombinerOpKHR[];
};
/** `VkAccelerationStructureBuildSizesInfoKHR`. */
export type AccelerationStructureBuildSizesInfoKHR = {
  next?: Record<string, never> | bigint;
  accelerationStructureSize?: number;
  updateScratchSize?: number;
  buildScratchSize?: number;
};
/** `VkPhysicalDeviceImage2DViewOf3DFeaturesEXT`. */
export type PhysicalDeviceImage2DViewOf3DFeaturesEXT = {
  next?: Record<string, never> | bigint;
  image2DViewOf3D?: boolean;
  sampler2DViewOf3D?: boolean;
};
/** `VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT`. */
export type PhysicalDeviceImageSlicedViewOf3DFeaturesEXT = {
  next?: Record<string, never> | bigint;
  imageSlicedViewOf3D?: boolean;
};
/** `VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT`. */
export type PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT = {
  next?: Record<string, never> | bigint;
  attachmentFeedbackLoopDynamicState?: boolean;
};
/** `VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT`. */
export type PhysicalDeviceLegacyVertexAttributesFeaturesEXT = {
  next?: Record<string, never> | bigint;
  legacyVertexAttributes?: boolean;
};
/** `VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT`. */
export type PhysicalDeviceLegacyVertexAttributesPropertiesEXT = {
  next?: Record<string, never> | bigint;
  nativeUnalignedPerformance?: boolean;
};
/** `VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT`. */
export type PhysicalDeviceMutableDescriptorTypeFeaturesEXT = {
  next?: Record<string, never> | bigint;
  mutableDescriptorType?: boolean;
};
/** `VkMutableDescriptorTypeListEXT`. */
export type MutableDescriptorTypeListEXT = {
  descriptorTypeCount?: number;
  descriptorTypes?: readonly C.DescriptorType[] | bigint;
};
/** `VkMutableDescriptorTypeCreateInfoEXT`. */
export type MutableDescriptorTypeCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  mutableDescriptorTypeListCount?: number;
  mutableDescriptorTypeLists?: readonly MutableDescriptorTypeListEXT[] | bigint;
};
/** `VkPhysicalDeviceDepthClipControlFeaturesEXT`. */
export type PhysicalDeviceDepthClipControlFeaturesEXT = {
  next?: Record<string, never> | bigint;
  depthClipControl?: boolean;
};
/** `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT`. */
export type PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT = {
  next?: Record<string, never> | bigint;
  deviceGeneratedCommands?: boolean;
  dynamicGeneratedPipelineLayout?: boolean;
};
/** `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT`. */
export type PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxIndirectPipelineCount?: number;
  maxIndirectShaderObjectCount?: number;
  maxIndirectSequenceCount?: number;
  maxIndirectCommandsTokenCount?: number;
  maxIndirectCommandsTokenOffset?: number;
  maxIndirectCommandsIndirectStride?: number;
  supportedIndirectCommandsInputModes?: C.IndirectCommandsInputModeEXT;
  supportedIndirectCommandsShaderStages?: C.ShaderStage;
  supportedIndirectCommandsShaderStagesPipelineBinding?: C.ShaderStage;
  supportedIndirectCommandsShaderStagesShaderBinding?: C.ShaderStage;
  deviceGeneratedCommandsTransformFeedback?: boolean;
  deviceGeneratedCommandsMultiDrawIndirectCount?: boolean;
};
/** `VkGeneratedCommandsPipelineInfoEXT`. */
export type GeneratedCommandsPipelineInfoEXT = {
  next?: Record<string, never> | bigint;
  pipeline?: Handle<"Pipeline">;
};
/** `VkGeneratedCommandsShaderInfoEXT`. */
export type GeneratedCommandsShaderInfoEXT = {
  next?: Record<string, never> | bigint;
  shaderCount?: number;
  shaders?: readonly Handle<"ShaderEXT">[] | bigint;
};
/** `VkGeneratedCommandsMemoryRequirementsInfoEXT`. */
export type GeneratedCommandsMemoryRequirementsInfoEXT = {
  next?: { GeneratedCommandsPipelineInfoEXT?: GeneratedCommandsPipelineInfoEXT; GeneratedCommandsShaderInfoEXT?: GeneratedCommandsShaderInfoEXT } | bigint;
  indirectExecutionSet?: Handle<"IndirectExecutionSetEXT">;
  indirectCommandsLayout?: Handle<"IndirectCommandsLayoutEXT">;
  maxSequenceCount?: number;
  maxDrawCount?: number;
};
/** `VkIndirectExecutionSetPipelineInfoEXT`. */
export type IndirectExecutionSetPipelineInfoEXT = {
  next?: Record<string, never> | bigint;
  initialPipeline?: Handle<"Pipeline">;
  maxPipelineCount?: number;
};
/** `VkIndirectExecutionSetShaderLayoutInfoEXT`. */
export type IndirectExecutionSetShaderLayoutInfoEXT = {
  next?: Record<string, never> | bigint;
  setLayoutCount?: number;
  setLayouts?: readonly Handle<"DescriptorSetLayout">[] | bigint;
};
/** `VkIndirectExecutionSetShaderInfoEXT`. */
export type IndirectExecutionSetShaderInfoEXT = {
  next?: Record<string, never> | bigint;
  shaderCount?: number;
  initialShaders?: readonly Handle<"ShaderEXT">[] | bigint;
  setLayoutInfos?: readonly IndirectExecutionSetShaderLayoutInfoEXT[] | bigint;
  maxShaderCount?: number;
  pushConstantRangeCount?: number;
  pushConstantRanges?: readonly PushConstantRange[] | bigint;
};
/** `VkIndirectExecutionSetInfoEXT`. */
export type IndirectExecutionSetInfoEXT = {
  pipelineInfo?: IndirectExecutionSetPipelineInfoEXT | bigint;
  shaderInfo?: IndirectExecutionSetShaderInfoEXT | bigint;
};
/** `VkIndirectExecutionSetCreateInfoEXT`. */
export type IndirectExecutionSetCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  type?: C.IndirectExecutionSetInfoTypeEXT;
  info?: IndirectExecutionSetInfoEXT;
};
/** `VkGeneratedCommandsInfoEXT`. */
export type GeneratedCommandsInfoEXT = {
  next?: { GeneratedCommandsPipelineInfoEXT?: GeneratedCommandsPipelineInfoEXT; GeneratedCommandsShaderInfoEXT?: GeneratedCommandsShaderInfoEXT } | bigint;
  shaderStages?: C.ShaderStage;
  indirectExecutionSet?: Handle<"IndirectExecutionSetEXT">;
  indirectCommandsLayout?: Handle<"IndirectCommandsLayoutEXT">;
  indirectAddress?: bigint;
  indirectAddressSize?: number;
  preprocessAddress?: bigint;
  preprocessSize?: number;
  maxSequenceCount?: number;
  sequenceCountAddress?: bigint;
  maxDrawCount?: number;
};
/** `VkWriteIndirectExecutionSetPipelineEXT`. */
export type WriteIndirectExecutionSetPipelineEXT = {
  next?: Record<string, never> | bigint;
  index?: number;
  pipeline?: Handle<"Pipeline">;
};
/** `VkWriteIndirectExecutionSetShaderEXT`. */
export type WriteIndirectExecutionSetShaderEXT = {
  next?: Record<string, never> | bigint;
  index?: number;
  shader?: Handle<"ShaderEXT">;
};
/** `VkIndirectCommandsLayoutCreateInfoEXT`. */
export type IndirectCommandsLayoutCreateInfoEXT = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  flags?: C.IndirectCommandsLayoutUsageEXT;
  shaderStages?: C.ShaderStage;
  indirectStride?: number;
  pipelineLayout?: Handle<"PipelineLayout">;
  tokenCount?: number;
  tokens?: readonly IndirectCommandsLayoutTokenEXT[] | bigint;
};
/** `VkIndirectCommandsLayoutTokenEXT`. */
export type IndirectCommandsLayoutTokenEXT = {
  next?: Record<string, never> | bigint;
  type?: C.IndirectCommandsTokenTypeEXT;
  data?: IndirectCommandsTokenDataEXT;
  offset?: number;
};
/** `VkDrawIndirectCountIndirectCommandEXT`. */
export type DrawIndirectCountIndirectCommandEXT = {
  bufferAddress?: bigint;
  stride?: number;
  commandCount?: number;
};
/** `VkIndirectCommandsVertexBufferTokenEXT`. */
export type IndirectCommandsVertexBufferTokenEXT = {
  vertexBindingUnit?: number;
};
/** `VkBindVertexBufferIndirectCommandEXT`. */
export type BindVertexBufferIndirectCommandEXT = {
  bufferAddress?: bigint;
  size?: number;
  stride?: number;
};
/** `VkIndirectCommandsIndexBufferTokenEXT`. */
export type IndirectCommandsIndexBufferTokenEXT = {
  mode?: C.IndirectCommandsInputModeEXT;
};
/** `VkBindIndexBufferIndirectCommandEXT`. */
export type BindIndexBufferIndirectCommandEXT = {
  bufferAddress?: bigint;
  size?: number;
  indexType?: C.IndexType;
};
/** `VkIndirectCommandsPushConstantTokenEXT`. */
export type IndirectCommandsPushConstantTokenEXT = {
  updateRange?: PushConstantRange;
};
/** `VkIndirectCommandsExecutionSetTokenEXT`. */
export type IndirectCommandsExecutionSetTokenEXT = {
  type?: C.IndirectExecutionSetInfoTypeEXT;
  shaderStages?: C.ShaderStage;
};
/** `VkIndirectCommandsTokenDataEXT`. */
export type IndirectCommandsTokenDataEXT = {
  pushConstant?: IndirectCommandsPushConstantTokenEXT | bigint;
  vertexBuffer?: IndirectCommandsVertexBufferTokenEXT | bigint;
  indexBuffer?: IndirectCommandsIndexBufferTokenEXT | bigint;
  executionSet?: IndirectCommandsExecutionSetTokenEXT | bigint;
};
/** `VkPipelineViewportDepthClipControlCreateInfoEXT`. */
export type PipelineViewportDepthClipControlCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  negativeOneToOne?: boolean;
};
/** `VkPhysicalDeviceDepthClampControlFeaturesEXT`. */
export type PhysicalDeviceDepthClampControlFeaturesEXT = {
  next?: Record<string, never> | bigint;
  depthClampControl?: boolean;
};
/** `VkPipelineViewportDepthClampControlCreateInfoEXT`. */
export type PipelineViewportDepthClampControlCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  depthClampMode?: C.DepthClampModeEXT;
  depthClampRange?: DepthClampRangeEXT | bigint;
};
/** `VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT`. */
export type PhysicalDeviceVertexInputDynamicStateFeaturesEXT = {
  next?: Record<string, never> | bigint;
  vertexInputDynamicState?: boolean;
};
/** `VkPhysicalDeviceExternalMemoryRDMAFeaturesNV`. */
export type PhysicalDeviceExternalMemoryRDMAFeaturesNV = {
  next?: Record<string, never> | bigint;
  externalMemoryRDMA?: boolean;
};
/** `VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR`. */
export type PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR = {
  next?: Record<string, never> | bigint;
  shaderRelaxedExtendedInstruction?: boolean;
};
/** `VkVertexInputBindingDescription2EXT`. */
export type VertexInputBindingDescription2EXT = {
  next?: Record<string, never> | bigint;
  binding?: number;
  stride?: number;
  inputRate?: C.VertexInputRate;
  divisor?: number;
};
/** `VkVertexInputAttributeDescription2EXT`. */
export type VertexInputAttributeDescription2EXT = {
  next?: Record<string, never> | bigint;
  location?: number;
  binding?: number;
  format?: C.Format;
  offset?: number;
};
/** `VkPhysicalDeviceColorWriteEnableFeaturesEXT`. */
export type PhysicalDeviceColorWriteEnableFeaturesEXT = {
  next?: Record<string, never> | bigint;
  colorWriteEnable?: boolean;
};
/** `VkPipelineColorWriteCreateInfoEXT`. */
export type PipelineColorWriteCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  attachmentCount?: number;
  colorWriteEnables?: readonly boolean[] | bigint;
};
/** `VkMemoryBarrier2`. */
export type MemoryBarrier2 = {
  next?: { MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR } | bigint;
  srcStageMask?: C.PipelineStage2;
  srcAccessMask?: C.Access2;
  dstStageMask?: C.PipelineStage2;
  dstAccessMask?: C.Access2;
};
/** `VkImageMemoryBarrier2`. */
export type ImageMemoryBarrier2 = {
  next?: { SampleLocationsInfoEXT?: SampleLocationsInfoEXT; MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR; ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT } | bigint;
  srcStageMask?: C.PipelineStage2;
  srcAccessMask?: C.Access2;
  dstStageMask?: C.PipelineStage2;
  dstAccessMask?: C.Access2;
  oldLayout?: C.ImageLayout;
  newLayout?: C.ImageLayout;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  image?: Handle<"Image">;
  subresourceRange?: ImageSubresourceRange;
};
/** `VkBufferMemoryBarrier2`. */
export type BufferMemoryBarrier2 = {
  next?: { MemoryBarrierAccessFlags3KHR?: MemoryBarrierAccessFlags3KHR; ExternalMemoryAcquireUnmodifiedEXT?: ExternalMemoryAcquireUnmodifiedEXT } | bigint;
  srcStageMask?: C.PipelineStage2;
  srcAccessMask?: C.Access2;
  dstStageMask?: C.PipelineStage2;
  dstAccessMask?: C.Access2;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  buffer?: Handle<"Buffer">;
  offset?: number;
  size?: number;
};
/** `VkMemoryBarrierAccessFlags3KHR`. */
export type MemoryBarrierAccessFlags3KHR = {
  next?: Record<string, never> | bigint;
  srcAccessMask3?: C.Access3KHR;
  dstAccessMask3?: C.Access3KHR;
};
/** `VkDependencyInfo`. */
export type DependencyInfo = {
  next?: Record<string, never> | bigint;
  dependencyFlags?: C.Dependency;
  memoryBarrierCount?: number;
  memoryBarriers?: readonly MemoryBarrier2[] | bigint;
  bufferMemoryBarrierCount?: number;
  bufferMemoryBarriers?: readonly BufferMemoryBarrier2[] | bigint;
  imageMemoryBarrierCount?: number;
  imageMemoryBarriers?: readonly ImageMemoryBarrier2[] | bigint;
};
/** `VkSemaphoreSubmitInfo`. */
export type SemaphoreSubmitInfo = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  value?: bigint;
  stageMask?: C.PipelineStage2;
  deviceIndex?: number;
};
/** `VkCommandBufferSubmitInfo`. */
export type CommandBufferSubmitInfo = {
  next?: { RenderPassStripeSubmitInfoARM?: RenderPassStripeSubmitInfoARM } | bigint;
  commandBuffer?: Handle<"CommandBuffer">;
  deviceMask?: number;
};
/** `VkSubmitInfo2`. */
export type SubmitInfo2 = {
  next?: { Win32KeyedMutexAcquireReleaseInfoNV?: Win32KeyedMutexAcquireReleaseInfoNV; Win32KeyedMutexAcquireReleaseInfoKHR?: Win32KeyedMutexAcquireReleaseInfoKHR; PerformanceQuerySubmitInfoKHR?: PerformanceQuerySubmitInfoKHR; FrameBoundaryEXT?: FrameBoundaryEXT; LatencySubmissionPresentIdNV?: LatencySubmissionPresentIdNV } | bigint;
  flags?: C.Submit;
  waitSemaphoreInfoCount?: number;
  waitSemaphoreInfos?: readonly SemaphoreSubmitInfo[] | bigint;
  commandBufferInfoCount?: number;
  commandBufferInfos?: readonly CommandBufferSubmitInfo[] | bigint;
  signalSemaphoreInfoCount?: number;
  signalSemaphoreInfos?: readonly SemaphoreSubmitInfo[] | bigint;
};
/** `VkQueueFamilyCheckpointProperties2NV`. */
export type QueueFamilyCheckpointProperties2NV = {
  next?: Record<string, never> | bigint;
  checkpointExecutionStageMask?: C.PipelineStage2;
};
/** `VkCheckpointData2NV`. */
export type CheckpointData2NV = {
  next?: Record<string, never> | bigint;
  stage?: C.PipelineStage2;
  checkpointMarker?: bigint;
};
/** `VkPhysicalDeviceSynchronization2Features`. */
export type PhysicalDeviceSynchronization2Features = {
  next?: Record<string, never> | bigint;
  synchronization2?: boolean;
};
/** `VkPhysicalDeviceHostImageCopyFeatures`. */
export type PhysicalDeviceHostImageCopyFeatures = {
  next?: Record<string, never> | bigint;
  hostImageCopy?: boolean;
};
/** `VkPhysicalDeviceHostImageCopyProperties`. */
export type PhysicalDeviceHostImageCopyProperties = {
  next?: Record<string, never> | bigint;
  copySrcLayoutCount?: number;
  copySrcLayouts?: readonly C.ImageLayout[] | bigint;
  copyDstLayoutCount?: number;
  copyDstLayouts?: readonly C.ImageLayout[] | bigint;
  optimalTilingLayoutUUID?: ArrayLike<number>;
  identicalMemoryTypeRequirements?: boolean;
};
/** `VkMemoryToImageCopy`. */
export type MemoryToImageCopy = {
  next?: Record<string, never> | bigint;
  hostPointer?: bigint;
  memoryRowLength?: number;
  memoryImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
};
/** `VkImageToMemoryCopy`. */
export type ImageToMemoryCopy = {
  next?: Record<string, never> | bigint;
  hostPointer?: bigint;
  memoryRowLength?: number;
  memoryImageHeight?: number;
  imageSubresource?: ImageSubresourceLayers;
  imageOffset?: Offset3D;
  imageExtent?: Extent3D;
};
/** `VkCopyMemoryToImageInfo`. */
export type CopyMemoryToImageInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.HostImageCopy;
  dstImage?: Handle<"Image">;
  dstImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly MemoryToImageCopy[] | bigint;
};
/** `VkCopyImageToMemoryInfo`. */
export type CopyImageToMemoryInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.HostImageCopy;
  srcImage?: Handle<"Image">;
  srcImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly ImageToMemoryCopy[] | bigint;
};
/** `VkCopyImageToImageInfo`. */
export type CopyImageToImageInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.HostImageCopy;
  srcImage?: Handle<"Image">;
  srcImageLayout?: C.ImageLayout;
  dstImage?: Handle<"Image">;
  dstImageLayout?: C.ImageLayout;
  regionCount?: number;
  regions?: readonly ImageCopy2[] | bigint;
};
/** `VkHostImageLayoutTransitionInfo`. */
export type HostImageLayoutTransitionInfo = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
  oldLayout?: C.ImageLayout;
  newLayout?: C.ImageLayout;
  subresourceRange?: ImageSubresourceRange;
};
/** `VkSubresourceHostMemcpySize`. */
export type SubresourceHostMemcpySize = {
  next?: Record<string, never> | bigint;
  size?: number;
};
/** `VkHostImageCopyDevicePerformanceQuery`. */
export type HostImageCopyDevicePerformanceQuery = {
  next?: Record<string, never> | bigint;
  optimalDeviceAccess?: boolean;
  identicalMemoryLayout?: boolean;
};
/** `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`. */
export type PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT = {
  next?: Record<string, never> | bigint;
  primitivesGeneratedQuery?: boolean;
  primitivesGeneratedQueryWithRasterizerDiscard?: boolean;
  primitivesGeneratedQueryWithNonZeroStreams?: boolean;
};
/** `VkPhysicalDeviceLegacyDitheringFeaturesEXT`. */
export type PhysicalDeviceLegacyDitheringFeaturesEXT = {
  next?: Record<string, never> | bigint;
  legacyDithering?: boolean;
};
/** `VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT`. */
export type PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT = {
  next?: Record<string, never> | bigint;
  multisampledRenderToSingleSampled?: boolean;
};
/** `VkSubpassResolvePerformanceQueryEXT`. */
export type SubpassResolvePerformanceQueryEXT = {
  next?: Record<string, never> | bigint;
  optimal?: boolean;
};
/** `VkMultisampledRenderToSingleSampledInfoEXT`. */
export type MultisampledRenderToSingleSampledInfoEXT = {
  next?: Record<string, never> | bigint;
  multisampledRenderToSingleSampledEnable?: boolean;
  rasterizationSamples?: C.SampleCount;
};
/** `VkPhysicalDevicePipelineProtectedAccessFeatures`. */
export type PhysicalDevicePipelineProtectedAccessFeatures = {
  next?: Record<string, never> | bigint;
  pipelineProtectedAccess?: boolean;
};
/** `VkQueueFamilyVideoPropertiesKHR`. */
export type QueueFamilyVideoPropertiesKHR = {
  next?: Record<string, never> | bigint;
  videoCodecOperations?: C.VideoCodecOperationKHR;
};
/** `VkQueueFamilyQueryResultStatusPropertiesKHR`. */
export type QueueFamilyQueryResultStatusPropertiesKHR = {
  next?: Record<string, never> | bigint;
  queryResultStatusSupport?: boolean;
};
/** `VkVideoProfileListInfoKHR`. */
export type VideoProfileListInfoKHR = {
  next?: Record<string, never> | bigint;
  profileCount?: number;
  profiles?: readonly VideoProfileInfoKHR[] | bigint;
};
/** `VkPhysicalDeviceVideoFormatInfoKHR`. */
export type PhysicalDeviceVideoFormatInfoKHR = {
  next?: { VideoProfileListInfoKHR?: VideoProfileListInfoKHR } | bigint;
  imageUsage?: C.ImageUsage;
};
/** `VkVideoFormatPropertiesKHR`. */
export type VideoFormatPropertiesKHR = {
  next?: { VideoFormatQuantizationMapPropertiesKHR?: VideoFormatQuantizationMapPropertiesKHR; VideoFormatH265QuantizationMapPropertiesKHR?: VideoFormatH265QuantizationMapPropertiesKHR; VideoFormatAV1QuantizationMapPropertiesKHR?: VideoFormatAV1QuantizationMapPropertiesKHR } | bigint;
  format?: C.Format;
  componentMapping?: ComponentMapping;
  imageCreateFlags?: C.ImageCreate;
  imageType?: C.ImageType;
  imageTiling?: C.ImageTiling;
  imageUsageFlags?: C.ImageUsage;
};
/** `VkVideoEncodeQuantizationMapCapabilitiesKHR`. */
export type VideoEncodeQuantizationMapCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  maxQuantizationMapExtent?: Extent2D;
};
/** `VkVideoEncodeH264QuantizationMapCapabilitiesKHR`. */
export type VideoEncodeH264QuantizationMapCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  minQpDelta?: number;
  maxQpDelta?: number;
};
/** `VkVideoEncodeH265QuantizationMapCapabilitiesKHR`. */
export type VideoEncodeH265QuantizationMapCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  minQpDelta?: number;
  maxQpDelta?: number;
};
/** `VkVideoEncodeAV1QuantizationMapCapabilitiesKHR`. */
export type VideoEncodeAV1QuantizationMapCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  minQIndexDelta?: number;
  maxQIndexDelta?: number;
};
/** `VkVideoFormatQuantizationMapPropertiesKHR`. */
export type VideoFormatQuantizationMapPropertiesKHR = {
  next?: Record<string, never> | bigint;
  quantizationMapTexelSize?: Extent2D;
};
/** `VkVideoFormatH265QuantizationMapPropertiesKHR`. */
export type VideoFormatH265QuantizationMapPropertiesKHR = {
  next?: Record<string, never> | bigint;
  compatibleCtbSizes?: C.VideoEncodeH265CtbSizeKHR;
};
/** `VkVideoFormatAV1QuantizationMapPropertiesKHR`. */
export type VideoFormatAV1QuantizationMapPropertiesKHR = {
  next?: Record<string, never> | bigint;
  compatibleSuperblockSizes?: C.VideoEncodeAV1SuperblockSizeKHR;
};
/** `VkVideoProfileInfoKHR`. */
export type VideoProfileInfoKHR = {
  next?: { VideoDecodeUsageInfoKHR?: VideoDecodeUsageInfoKHR; VideoDecodeH264ProfileInfoKHR?: VideoDecodeH264ProfileInfoKHR; VideoDecodeH265ProfileInfoKHR?: VideoDecodeH265ProfileInfoKHR; VideoDecodeAV1ProfileInfoKHR?: VideoDecodeAV1ProfileInfoKHR; VideoEncodeUsageInfoKHR?: VideoEncodeUsageInfoKHR; VideoEncodeH264ProfileInfoKHR?: VideoEncodeH264ProfileInfoKHR; VideoEncodeH265ProfileInfoKHR?: VideoEncodeH265ProfileInfoKHR; VideoEncodeAV1ProfileInfoKHR?: VideoEncodeAV1ProfileInfoKHR } | bigint;
  videoCodecOperation?: C.VideoCodecOperationKHR;
  chromaSubsampling?: C.VideoChromaSubsamplingKHR;
  lumaBitDepth?: C.VideoComponentBitDepthKHR;
  chromaBitDepth?: C.VideoComponentBitDepthKHR;
};
/** `VkVideoCapabilitiesKHR`. */
export type VideoCapabilitiesKHR = {
  next?: { VideoEncodeQuantizationMapCapabilitiesKHR?: VideoEncodeQuantizationMapCapabilitiesKHR; VideoEncodeH264QuantizationMapCapabilitiesKHR?: VideoEncodeH264QuantizationMapCapabilitiesKHR; VideoEncodeH265QuantizationMapCapabilitiesKHR?: VideoEncodeH265QuantizationMapCapabilitiesKHR; VideoEncodeAV1QuantizationMapCapabilitiesKHR?: VideoEncodeAV1QuantizationMapCapabilitiesKHR; VideoDecodeCapabilitiesKHR?: VideoDecodeCapabilitiesKHR; VideoDecodeH264CapabilitiesKHR?: VideoDecodeH264CapabilitiesKHR; VideoDecodeH265CapabilitiesKHR?: VideoDecodeH265CapabilitiesKHR; VideoDecodeAV1CapabilitiesKHR?: VideoDecodeAV1CapabilitiesKHR; VideoEncodeCapabilitiesKHR?: VideoEncodeCapabilitiesKHR; VideoEncodeH264CapabilitiesKHR?: VideoEncodeH264CapabilitiesKHR; VideoEncodeH265CapabilitiesKHR?: VideoEncodeH265CapabilitiesKHR; VideoEncodeAV1CapabilitiesKHR?: VideoEncodeAV1CapabilitiesKHR } | bigint;
  flags?: C.VideoCapabilityKHR;
  minBitstreamBufferOffsetAlignment?: number;
  minBitstreamBufferSizeAlignment?: number;
  pictureAccessGranularity?: Extent2D;
  minCodedExtent?: Extent2D;
  maxCodedExtent?: Extent2D;
  maxDpbSlots?: number;
  maxActiveReferencePictures?: number;
  stdHeaderVersion?: ExtensionProperties;
};
/** `VkVideoSessionMemoryRequirementsKHR`. */
export type VideoSessionMemoryRequirementsKHR = {
  next?: Record<string, never> | bigint;
  memoryBindIndex?: number;
  memoryRequirements?: MemoryRequirements;
};
/** `VkBindVideoSessionMemoryInfoKHR`. */
export type BindVideoSessionMemoryInfoKHR = {
  next?: Record<string, never> | bigint;
  memoryBindIndex?: number;
  memory?: Handle<"DeviceMemory">;
  memoryOffset?: number;
  memorySize?: number;
};
/** `VkVideoPictureResourceInfoKHR`. */
export type VideoPictureResourceInfoKHR = {
  next?: Record<string, never> | bigint;
  codedOffset?: Offset2D;
  codedExtent?: Extent2D;
  baseArrayLayer?: number;
  imageViewBinding?: Handle<"ImageView">;
};
/** `VkVideoReferenceSlotInfoKHR`. */
export type VideoReferenceSlotInfoKHR = {
  next?: { VideoDecodeH264DpbSlotInfoKHR?: VideoDecodeH264DpbSlotInfoKHR; VideoDecodeH265DpbSlotInfoKHR?: VideoDecodeH265DpbSlotInfoKHR; VideoDecodeAV1DpbSlotInfoKHR?: VideoDecodeAV1DpbSlotInfoKHR; VideoEncodeH264DpbSlotInfoKHR?: VideoEncodeH264DpbSlotInfoKHR; VideoEncodeH265DpbSlotInfoKHR?: VideoEncodeH265DpbSlotInfoKHR; VideoEncodeAV1DpbSlotInfoKHR?: VideoEncodeAV1DpbSlotInfoKHR } | bigint;
  slotIndex?: number;
  pictureResource?: VideoPictureResourceInfoKHR | bigint;
};
/** `VkVideoDecodeCapabilitiesKHR`. */
export type VideoDecodeCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoDecodeCapabilityKHR;
};
/** `VkVideoDecodeUsageInfoKHR`. */
export type VideoDecodeUsageInfoKHR = {
  next?: Record<string, never> | bigint;
  videoUsageHints?: C.VideoDecodeUsageKHR;
};
/** `VkVideoDecodeInfoKHR`. */
export type VideoDecodeInfoKHR = {
  next?: { VideoInlineQueryInfoKHR?: VideoInlineQueryInfoKHR; VideoDecodeH264InlineSessionParametersInfoKHR?: VideoDecodeH264InlineSessionParametersInfoKHR; VideoDecodeH264PictureInfoKHR?: VideoDecodeH264PictureInfoKHR; VideoDecodeH265InlineSessionParametersInfoKHR?: VideoDecodeH265InlineSessionParametersInfoKHR; VideoDecodeH265PictureInfoKHR?: VideoDecodeH265PictureInfoKHR; VideoDecodeAV1InlineSessionParametersInfoKHR?: VideoDecodeAV1InlineSessionParametersInfoKHR; VideoDecodeAV1PictureInfoKHR?: VideoDecodeAV1PictureInfoKHR } | bigint;
  flags?: number;
  srcBuffer?: Handle<"Buffer">;
  srcBufferOffset?: number;
  srcBufferRange?: number;
  dstPictureResource?: VideoPictureResourceInfoKHR;
  setupReferenceSlot?: VideoReferenceSlotInfoKHR | bigint;
  referenceSlotCount?: number;
  referenceSlots?: readonly VideoReferenceSlotInfoKHR[] | bigint;
};
/** `VkPhysicalDeviceVideoMaintenance1FeaturesKHR`. */
export type PhysicalDeviceVideoMaintenance1FeaturesKHR = {
  next?: Record<string, never> | bigint;
  videoMaintenance1?: boolean;
};
/** `VkPhysicalDeviceVideoMaintenance2FeaturesKHR`. */
export type PhysicalDeviceVideoMaintenance2FeaturesKHR = {
  next?: Record<string, never> | bigint;
  videoMaintenance2?: boolean;
};
/** `VkVideoInlineQueryInfoKHR`. */
export type VideoInlineQueryInfoKHR = {
  next?: Record<string, never> | bigint;
  queryPool?: Handle<"QueryPool">;
  firstQuery?: number;
  queryCount?: number;
};
/** `VkVideoDecodeH264ProfileInfoKHR`. */
export type VideoDecodeH264ProfileInfoKHR = {
  next?: Record<string, never> | bigint;
  stdProfileIdc?: number;
  pictureLayout?: C.VideoDecodeH264PictureLayoutKHR;
};
/** `VkVideoDecodeH264CapabilitiesKHR`. */
export type VideoDecodeH264CapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  maxLevelIdc?: number;
  fieldOffsetGranularity?: Offset2D;
};
/** `VkVideoDecodeH264SessionParametersAddInfoKHR`. */
export type VideoDecodeH264SessionParametersAddInfoKHR = {
  next?: Record<string, never> | bigint;
  stdSPSCount?: number;
  stdSPSs?: bigint;
  stdPPSCount?: number;
  stdPPSs?: bigint;
};
/** `VkVideoDecodeH264SessionParametersCreateInfoKHR`. */
export type VideoDecodeH264SessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoDecodeH264SessionParametersAddInfoKHR | bigint;
};
/** `VkVideoDecodeH264InlineSessionParametersInfoKHR`. */
export type VideoDecodeH264InlineSessionParametersInfoKHR = {
  next?: Record<string, never> | bigint;
  stdSPS?: bigint;
  stdPPS?: bigint;
};
/** `VkVideoDecodeH264PictureInfoKHR`. */
export type VideoDecodeH264PictureInfoKHR = {
  next?: Record<string, never> | bigint;
  stdPictureInfo?: bigint;
  sliceCount?: number;
  sliceOffsets?: ArrayLike<number> | bigint;
};
/** `VkVideoDecodeH264DpbSlotInfoKHR`. */
export type VideoDecodeH264DpbSlotInfoKHR = {
  next?: Record<string, never> | bigint;
  stdReferenceInfo?: bigint;
};
/** `VkVideoDecodeH265ProfileInfoKHR`. */
export type VideoDecodeH265ProfileInfoKHR = {
  next?: Record<string, never> | bigint;
  stdProfileIdc?: number;
};
/** `VkVideoDecodeH265CapabilitiesKHR`. */
export type VideoDecodeH265CapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  maxLevelIdc?: number;
};
/** `VkVideoDecodeH265SessionParametersAddInfoKHR`. */
export type VideoDecodeH265SessionParametersAddInfoKHR = {
  next?: Record<string, never> | bigint;
  stdVPSCount?: number;
  stdVPSs?: bigint;
  stdSPSCount?: number;
  stdSPSs?: bigint;
  stdPPSCount?: number;
  stdPPSs?: bigint;
};
/** `VkVideoDecodeH265SessionParametersCreateInfoKHR`. */
export type VideoDecodeH265SessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  maxStdVPSCount?: number;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoDecodeH265SessionParametersAddInfoKHR | bigint;
};
/** `VkVideoDecodeH265InlineSessionParametersInfoKHR`. */
export type VideoDecodeH265InlineSessionParametersInfoKHR = {
  next?: Record<string, never> | bigint;
  stdVPS?: bigint;
  stdSPS?: bigint;
  stdPPS?: bigint;
};
/** `VkVideoDecodeH265PictureInfoKHR`. */
export type VideoDecodeH265PictureInfoKHR = {
  next?: Record<string, never> | bigint;
  stdPictureInfo?: bigint;
  sliceSegmentCount?: number;
  sliceSegmentOffsets?: ArrayLike<number> | bigint;
};
/** `VkVideoDecodeH265DpbSlotInfoKHR`. */
export type VideoDecodeH265DpbSlotInfoKHR = {
  next?: Record<string, never> | bigint;
  stdReferenceInfo?: bigint;
};
/** `VkVideoDecodeAV1ProfileInfoKHR`. */
export type VideoDecodeAV1ProfileInfoKHR = {
  next?: Record<string, never> | bigint;
  stdProfile?: number;
  filmGrainSupport?: boolean;
};
/** `VkVideoDecodeAV1CapabilitiesKHR`. */
export type VideoDecodeAV1CapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  maxLevel?: number;
};
/** `VkVideoDecodeAV1SessionParametersCreateInfoKHR`. */
export type VideoDecodeAV1SessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  stdSequenceHeader?: bigint;
};
/** `VkVideoDecodeAV1InlineSessionParametersInfoKHR`. */
export type VideoDecodeAV1InlineSessionParametersInfoKHR = {
  next?: Record<string, never> | bigint;
  stdSequenceHeader?: bigint;
};
/** `VkVideoDecodeAV1PictureInfoKHR`. */
export type VideoDecodeAV1PictureInfoKHR = {
  next?: Record<string, never> | bigint;
  stdPictureInfo?: bigint;
  referenceNameSlotIndices?: ArrayLike<number>;
  frameHeaderOffset?: number;
  tileCount?: number;
  tileOffsets?: ArrayLike<number> | bigint;
  tileSizes?: ArrayLike<number> | bigint;
};
/** `VkVideoDecodeAV1DpbSlotInfoKHR`. */
export type VideoDecodeAV1DpbSlotInfoKHR = {
  next?: Record<string, never> | bigint;
  stdReferenceInfo?: bigint;
};
/** `VkVideoSessionCreateInfoKHR`. */
export type VideoSessionCreateInfoKHR = {
  next?: { VideoEncodeH264SessionCreateInfoKHR?: VideoEncodeH264SessionCreateInfoKHR; VideoEncodeH265SessionCreateInfoKHR?: VideoEncodeH265SessionCreateInfoKHR; VideoEncodeAV1SessionCreateInfoKHR?: VideoEncodeAV1SessionCreateInfoKHR } | bigint;
  queueFamilyIndex?: number;
  flags?: C.VideoSessionCreateKHR;
  videoProfile?: VideoProfileInfoKHR | bigint;
  pictureFormat?: C.Format;
  maxCodedExtent?: Extent2D;
  referencePictureFormat?: C.Format;
  maxDpbSlots?: number;
  maxActiveReferencePictures?: number;
  stdHeaderVersion?: ExtensionProperties | bigint;
};
/** `VkVideoSessionParametersCreateInfoKHR`. */
export type VideoSessionParametersCreateInfoKHR = {
  next?: { VideoDecodeH264SessionParametersCreateInfoKHR?: VideoDecodeH264SessionParametersCreateInfoKHR; VideoDecodeH265SessionParametersCreateInfoKHR?: VideoDecodeH265SessionParametersCreateInfoKHR; VideoDecodeAV1SessionParametersCreateInfoKHR?: VideoDecodeAV1SessionParametersCreateInfoKHR; VideoEncodeQuantizationMapSessionParametersCreateInfoKHR?: VideoEncodeQuantizationMapSessionParametersCreateInfoKHR; VideoEncodeQualityLevelInfoKHR?: VideoEncodeQualityLevelInfoKHR; VideoEncodeH264SessionParametersCreateInfoKHR?: VideoEncodeH264SessionParametersCreateInfoKHR; VideoEncodeH265SessionParametersCreateInfoKHR?: VideoEncodeH265SessionParametersCreateInfoKHR; VideoEncodeAV1SessionParametersCreateInfoKHR?: VideoEncodeAV1SessionParametersCreateInfoKHR } | bigint;
  flags?: C.VideoSessionParametersCreateKHR;
  videoSessionParametersTemplate?: Handle<"VideoSessionParametersKHR">;
  videoSession?: Handle<"VideoSessionKHR">;
};
/** `VkVideoSessionParametersUpdateInfoKHR`. */
export type VideoSessionParametersUpdateInfoKHR = {
  next?: { VideoDecodeH264SessionParametersAddInfoKHR?: VideoDecodeH264SessionParametersAddInfoKHR; VideoDecodeH265SessionParametersAddInfoKHR?: VideoDecodeH265SessionParametersAddInfoKHR; VideoEncodeH264SessionParametersAddInfoKHR?: VideoEncodeH264SessionParametersAddInfoKHR; VideoEncodeH265SessionParametersAddInfoKHR?: VideoEncodeH265SessionParametersAddInfoKHR } | bigint;
  updateSequenceCount?: number;
};
/** `VkVideoEncodeSessionParametersGetInfoKHR`. */
export type VideoEncodeSessionParametersGetInfoKHR = {
  next?: { VideoEncodeH264SessionParametersGetInfoKHR?: VideoEncodeH264SessionParametersGetInfoKHR; VideoEncodeH265SessionParametersGetInfoKHR?: VideoEncodeH265SessionParametersGetInfoKHR } | bigint;
  videoSessionParameters?: Handle<"VideoSessionParametersKHR">;
};
/** `VkVideoEncodeSessionParametersFeedbackInfoKHR`. */
export type VideoEncodeSessionParametersFeedbackInfoKHR = {
  next?: { VideoEncodeH264SessionParametersFeedbackInfoKHR?: VideoEncodeH264SessionParametersFeedbackInfoKHR; VideoEncodeH265SessionParametersFeedbackInfoKHR?: VideoEncodeH265SessionParametersFeedbackInfoKHR } | bigint;
  hasOverrides?: boolean;
};
/** `VkVideoBeginCodingInfoKHR`. */
export type VideoBeginCodingInfoKHR = {
  next?: { VideoEncodeRateControlInfoKHR?: VideoEncodeRateControlInfoKHR; VideoEncodeH264RateControlInfoKHR?: VideoEncodeH264RateControlInfoKHR; VideoEncodeH264GopRemainingFrameInfoKHR?: VideoEncodeH264GopRemainingFrameInfoKHR; VideoEncodeH265RateControlInfoKHR?: VideoEncodeH265RateControlInfoKHR; VideoEncodeH265GopRemainingFrameInfoKHR?: VideoEncodeH265GopRemainingFrameInfoKHR; VideoEncodeAV1RateControlInfoKHR?: VideoEncodeAV1RateControlInfoKHR; VideoEncodeAV1GopRemainingFrameInfoKHR?: VideoEncodeAV1GopRemainingFrameInfoKHR } | bigint;
  flags?: number;
  videoSession?: Handle<"VideoSessionKHR">;
  videoSessionParameters?: Handle<"VideoSessionParametersKHR">;
  referenceSlotCount?: number;
  referenceSlots?: readonly VideoReferenceSlotInfoKHR[] | bigint;
};
/** `VkVideoEndCodingInfoKHR`. */
export type VideoEndCodingInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
};
/** `VkVideoCodingControlInfoKHR`. */
export type VideoCodingControlInfoKHR = {
  next?: { VideoEncodeQualityLevelInfoKHR?: VideoEncodeQualityLevelInfoKHR; VideoEncodeRateControlInfoKHR?: VideoEncodeRateControlInfoKHR; VideoEncodeH264RateControlInfoKHR?: VideoEncodeH264RateControlInfoKHR; VideoEncodeH265RateControlInfoKHR?: VideoEncodeH265RateControlInfoKHR; VideoEncodeAV1RateControlInfoKHR?: VideoEncodeAV1RateControlInfoKHR } | bigint;
  flags?: C.VideoCodingControlKHR;
};
/** `VkVideoEncodeUsageInfoKHR`. */
export type VideoEncodeUsageInfoKHR = {
  next?: Record<string, never> | bigint;
  videoUsageHints?: C.VideoEncodeUsageKHR;
  videoContentHints?: C.VideoEncodeContentKHR;
  tuningMode?: C.VideoEncodeTuningModeKHR;
};
/** `VkVideoEncodeInfoKHR`. */
export type VideoEncodeInfoKHR = {
  next?: { VideoInlineQueryInfoKHR?: VideoInlineQueryInfoKHR; VideoEncodeQuantizationMapInfoKHR?: VideoEncodeQuantizationMapInfoKHR; VideoEncodeH264PictureInfoKHR?: VideoEncodeH264PictureInfoKHR; VideoEncodeH265PictureInfoKHR?: VideoEncodeH265PictureInfoKHR; VideoEncodeAV1PictureInfoKHR?: VideoEncodeAV1PictureInfoKHR } | bigint;
  flags?: C.VideoEncodeKHR;
  dstBuffer?: Handle<"Buffer">;
  dstBufferOffset?: number;
  dstBufferRange?: number;
  srcPictureResource?: VideoPictureResourceInfoKHR;
  setupReferenceSlot?: VideoReferenceSlotInfoKHR | bigint;
  referenceSlotCount?: number;
  referenceSlots?: readonly VideoReferenceSlotInfoKHR[] | bigint;
  precedingExternallyEncodedBytes?: number;
};
/** `VkVideoEncodeQuantizationMapInfoKHR`. */
export type VideoEncodeQuantizationMapInfoKHR = {
  next?: Record<string, never> | bigint;
  quantizationMap?: Handle<"ImageView">;
  quantizationMapExtent?: Extent2D;
};
/** `VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR`. */
export type VideoEncodeQuantizationMapSessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  quantizationMapTexelSize?: Extent2D;
};
/** `VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR`. */
export type PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR = {
  next?: Record<string, never> | bigint;
  videoEncodeQuantizationMap?: boolean;
};
/** `VkQueryPoolVideoEncodeFeedbackCreateInfoKHR`. */
export type QueryPoolVideoEncodeFeedbackCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  encodeFeedbackFlags?: C.VideoEncodeFeedbackKHR;
};
/** `VkVideoEncodeQualityLevelInfoKHR`. */
export type VideoEncodeQualityLevelInfoKHR = {
  next?: Record<string, never> | bigint;
  qualityLevel?: number;
};
/** `VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR`. */
export type PhysicalDeviceVideoEncodeQualityLevelInfoKHR = {
  next?: Record<string, never> | bigint;
  videoProfile?: VideoProfileInfoKHR | bigint;
  qualityLevel?: number;
};
/** `VkVideoEncodeQualityLevelPropertiesKHR`. */
export type VideoEncodeQualityLevelPropertiesKHR = {
  next?: { VideoEncodeH264QualityLevelPropertiesKHR?: VideoEncodeH264QualityLevelPropertiesKHR; VideoEncodeH265QualityLevelPropertiesKHR?: VideoEncodeH265QualityLevelPropertiesKHR; VideoEncodeAV1QualityLevelPropertiesKHR?: VideoEncodeAV1QualityLevelPropertiesKHR } | bigint;
  preferredRateControlMode?: C.VideoEncodeRateControlModeKHR;
  preferredRateControlLayerCount?: number;
};
/** `VkVideoEncodeRateControlInfoKHR`. */
export type VideoEncodeRateControlInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: number;
  rateControlMode?: C.VideoEncodeRateControlModeKHR;
  layerCount?: number;
  layers?: readonly VideoEncodeRateControlLayerInfoKHR[] | bigint;
  virtualBufferSizeInMs?: number;
  initialVirtualBufferSizeInMs?: number;
};
/** `VkVideoEncodeRateControlLayerInfoKHR`. */
export type VideoEncodeRateControlLayerInfoKHR = {
  next?: { VideoEncodeH264RateControlLayerInfoKHR?: VideoEncodeH264RateControlLayerInfoKHR; VideoEncodeH265RateControlLayerInfoKHR?: VideoEncodeH265RateControlLayerInfoKHR; VideoEncodeAV1RateControlLayerInfoKHR?: VideoEncodeAV1RateControlLayerInfoKHR } | bigint;
  averageBitrate?: bigint;
  maxBitrate?: bigint;
  frameRateNumerator?: number;
  frameRateDenominator?: number;
};
/** `VkVideoEncodeCapabilitiesKHR`. */
export type VideoEncodeCapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeCapabilityKHR;
  rateControlModes?: C.VideoEncodeRateControlModeKHR;
  maxRateControlLayers?: number;
  maxBitrate?: bigint;
  maxQualityLevels?: number;
  encodeInputPictureGranularity?: Extent2D;
  supportedEncodeFeedbackFlags?: C.VideoEncodeFeedbackKHR;
};
/** `VkVideoEncodeH264CapabilitiesKHR`. */
export type VideoEncodeH264CapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeH264CapabilityKHR;
  maxLevelIdc?: number;
  maxSliceCount?: number;
  maxPPictureL0ReferenceCount?: number;
  maxBPictureL0ReferenceCount?: number;
  maxL1ReferenceCount?: number;
  maxTemporalLayerCount?: number;
  expectDyadicTemporalLayerPattern?: boolean;
  minQp?: number;
  maxQp?: number;
  prefersGopRemainingFrames?: boolean;
  requiresGopRemainingFrames?: boolean;
  stdSyntaxFlags?: C.VideoEncodeH264StdKHR;
};
/** `VkVideoEncodeH264QualityLevelPropertiesKHR`. */
export type VideoEncodeH264QualityLevelPropertiesKHR = {
  next?: Record<string, never> | bigint;
  preferredRateControlFlags?: C.VideoEncodeH264RateControlKHR;
  preferredGopFrameCount?: number;
  preferredIdrPeriod?: number;
  preferredConsecutiveBFrameCount?: number;
  preferredTemporalLayerCount?: number;
  preferredConstantQp?: VideoEncodeH264QpKHR;
  preferredMaxL0ReferenceCount?: number;
  preferredMaxL1ReferenceCount?: number;
  preferredStdEntropyCodingModeFlag?: boolean;
};
/** `VkVideoEncodeH264SessionCreateInfoKHR`. */
export type VideoEncodeH264SessionCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  useMaxLevelIdc?: boolean;
  maxLevelIdc?: number;
};
/** `VkVideoEncodeH264SessionParametersAddInfoKHR`. */
export type VideoEncodeH264SessionParametersAddInfoKHR = {
  next?: Record<string, never> | bigint;
  stdSPSCount?: number;
  stdSPSs?: bigint;
  stdPPSCount?: number;
  stdPPSs?: bigint;
};
/** `VkVideoEncodeH264SessionParametersCreateInfoKHR`. */
export type VideoEncodeH264SessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoEncodeH264SessionParametersAddInfoKHR | bigint;
};
/** `VkVideoEncodeH264SessionParametersGetInfoKHR`. */
export type VideoEncodeH264SessionParametersGetInfoKHR = {
  next?: Record<string, never> | bigint;
  writeStdSPS?: boolean;
  writeStdPPS?: boolean;
  stdSPSId?: number;
  stdPPSId?: number;
};
/** `VkVideoEncodeH264SessionParametersFeedbackInfoKHR`. */
export type VideoEncodeH264SessionParametersFeedbackInfoKHR = {
  next?: Record<string, never> | bigint;
  hasStdSPSOverrides?: boolean;
  hasStdPPSOverrides?: boolean;
};
/** `VkVideoEncodeH264DpbSlotInfoKHR`. */
export type VideoEncodeH264DpbSlotInfoKHR = {
  next?: Record<string, never> | bigint;
  stdReferenceInfo?: bigint;
};
/** `VkVideoEncodeH264PictureInfoKHR`. */
export type VideoEncodeH264PictureInfoKHR = {
  next?: Record<string, never> | bigint;
  naluSliceEntryCount?: number;
  naluSliceEntries?: readonly VideoEncodeH264NaluSliceInfoKHR[] | bigint;
  stdPictureInfo?: bigint;
  generatePrefixNalu?: boolean;
};
/** `VkVideoEncodeH264ProfileInfoKHR`. */
export type VideoEncodeH264ProfileInfoKHR = {
  next?: Record<string, never> | bigint;
  stdProfileIdc?: number;
};
/** `VkVideoEncodeH264NaluSliceInfoKHR`. */
export type VideoEncodeH264NaluSliceInfoKHR = {
  next?: Record<string, never> | bigint;
  constantQp?: number;
  stdSliceHeader?: bigint;
};
/** `VkVideoEncodeH264RateControlInfoKHR`. */
export type VideoEncodeH264RateControlInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeH264RateControlKHR;
  gopFrameCount?: number;
  idrPeriod?: number;
  consecutiveBFrameCount?: number;
  temporalLayerCount?: number;
};
/** `VkVideoEncodeH264QpKHR`. */
export type VideoEncodeH264QpKHR = {
  qpI?: number;
  qpP?: number;
  qpB?: number;
};
/** `VkVideoEncodeH264FrameSizeKHR`. */
export type VideoEncodeH264FrameSizeKHR = {
  frameISize?: number;
  framePSize?: number;
  frameBSize?: number;
};
/** `VkVideoEncodeH264GopRemainingFrameInfoKHR`. */
export type VideoEncodeH264GopRemainingFrameInfoKHR = {
  next?: Record<string, never> | bigint;
  useGopRemainingFrames?: boolean;
  gopRemainingI?: number;
  gopRemainingP?: number;
  gopRemainingB?: number;
};
/** `VkVideoEncodeH264RateControlLayerInfoKHR`. */
export type VideoEncodeH264RateControlLayerInfoKHR = {
  next?: Record<string, never> | bigint;
  useMinQp?: boolean;
  minQp?: VideoEncodeH264QpKHR;
  useMaxQp?: boolean;
  maxQp?: VideoEncodeH264QpKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: VideoEncodeH264FrameSizeKHR;
};
/** `VkVideoEncodeH265CapabilitiesKHR`. */
export type VideoEncodeH265CapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeH265CapabilityKHR;
  maxLevelIdc?: number;
  maxSliceSegmentCount?: number;
  maxTiles?: Extent2D;
  ctbSizes?: C.VideoEncodeH265CtbSizeKHR;
  transformBlockSizes?: C.VideoEncodeH265TransformBlockSizeKHR;
  maxPPictureL0ReferenceCount?: number;
  maxBPictureL0ReferenceCount?: number;
  maxL1ReferenceCount?: number;
  maxSubLayerCount?: number;
  expectDyadicTemporalSubLayerPattern?: boolean;
  minQp?: number;
  maxQp?: number;
  prefersGopRemainingFrames?: boolean;
  requiresGopRemainingFrames?: boolean;
  stdSyntaxFlags?: C.VideoEncodeH265StdKHR;
};
/** `VkVideoEncodeH265QualityLevelPropertiesKHR`. */
export type VideoEncodeH265QualityLevelPropertiesKHR = {
  next?: Record<string, never> | bigint;
  preferredRateControlFlags?: C.VideoEncodeH265RateControlKHR;
  preferredGopFrameCount?: number;
  preferredIdrPeriod?: number;
  preferredConsecutiveBFrameCount?: number;
  preferredSubLayerCount?: number;
  preferredConstantQp?: VideoEncodeH265QpKHR;
  preferredMaxL0ReferenceCount?: number;
  preferredMaxL1ReferenceCount?: number;
};
/** `VkVideoEncodeH265SessionCreateInfoKHR`. */
export type VideoEncodeH265SessionCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  useMaxLevelIdc?: boolean;
  maxLevelIdc?: number;
};
/** `VkVideoEncodeH265SessionParametersAddInfoKHR`. */
export type VideoEncodeH265SessionParametersAddInfoKHR = {
  next?: Record<string, never> | bigint;
  stdVPSCount?: number;
  stdVPSs?: bigint;
  stdSPSCount?: number;
  stdSPSs?: bigint;
  stdPPSCount?: number;
  stdPPSs?: bigint;
};
/** `VkVideoEncodeH265SessionParametersCreateInfoKHR`. */
export type VideoEncodeH265SessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  maxStdVPSCount?: number;
  maxStdSPSCount?: number;
  maxStdPPSCount?: number;
  parametersAddInfo?: VideoEncodeH265SessionParametersAddInfoKHR | bigint;
};
/** `VkVideoEncodeH265SessionParametersGetInfoKHR`. */
export type VideoEncodeH265SessionParametersGetInfoKHR = {
  next?: Record<string, never> | bigint;
  writeStdVPS?: boolean;
  writeStdSPS?: boolean;
  writeStdPPS?: boolean;
  stdVPSId?: number;
  stdSPSId?: number;
  stdPPSId?: number;
};
/** `VkVideoEncodeH265SessionParametersFeedbackInfoKHR`. */
export type VideoEncodeH265SessionParametersFeedbackInfoKHR = {
  next?: Record<string, never> | bigint;
  hasStdVPSOverrides?: boolean;
  hasStdSPSOverrides?: boolean;
  hasStdPPSOverrides?: boolean;
};
/** `VkVideoEncodeH265PictureInfoKHR`. */
export type VideoEncodeH265PictureInfoKHR = {
  next?: Record<string, never> | bigint;
  naluSliceSegmentEntryCount?: number;
  naluSliceSegmentEntries?: readonly VideoEncodeH265NaluSliceSegmentInfoKHR[] | bigint;
  stdPictureInfo?: bigint;
};
/** `VkVideoEncodeH265NaluSliceSegmentInfoKHR`. */
export type VideoEncodeH265NaluSliceSegmentInfoKHR = {
  next?: Record<string, never> | bigint;
  constantQp?: number;
  stdSliceSegmentHeader?: bigint;
};
/** `VkVideoEncodeH265RateControlInfoKHR`. */
export type VideoEncodeH265RateControlInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeH265RateControlKHR;
  gopFrameCount?: number;
  idrPeriod?: number;
  consecutiveBFrameCount?: number;
  subLayerCount?: number;
};
/** `VkVideoEncodeH265QpKHR`. */
export type VideoEncodeH265QpKHR = {
  qpI?: number;
  qpP?: number;
  qpB?: number;
};
/** `VkVideoEncodeH265FrameSizeKHR`. */
export type VideoEncodeH265FrameSizeKHR = {
  frameISize?: number;
  framePSize?: number;
  frameBSize?: number;
};
/** `VkVideoEncodeH265GopRemainingFrameInfoKHR`. */
export type VideoEncodeH265GopRemainingFrameInfoKHR = {
  next?: Record<string, never> | bigint;
  useGopRemainingFrames?: boolean;
  gopRemainingI?: number;
  gopRemainingP?: number;
  gopRemainingB?: number;
};
/** `VkVideoEncodeH265RateControlLayerInfoKHR`. */
export type VideoEncodeH265RateControlLayerInfoKHR = {
  next?: Record<string, never> | bigint;
  useMinQp?: boolean;
  minQp?: VideoEncodeH265QpKHR;
  useMaxQp?: boolean;
  maxQp?: VideoEncodeH265QpKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: VideoEncodeH265FrameSizeKHR;
};
/** `VkVideoEncodeH265ProfileInfoKHR`. */
export type VideoEncodeH265ProfileInfoKHR = {
  next?: Record<string, never> | bigint;
  stdProfileIdc?: number;
};
/** `VkVideoEncodeH265DpbSlotInfoKHR`. */
export type VideoEncodeH265DpbSlotInfoKHR = {
  next?: Record<string, never> | bigint;
  stdReferenceInfo?: bigint;
};
/** `VkVideoEncodeAV1CapabilitiesKHR`. */
export type VideoEncodeAV1CapabilitiesKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeAV1CapabilityKHR;
  maxLevel?: number;
  codedPictureAlignment?: Extent2D;
  maxTiles?: Extent2D;
  minTileSize?: Extent2D;
  maxTileSize?: Extent2D;
  superblockSizes?: C.VideoEncodeAV1SuperblockSizeKHR;
  maxSingleReferenceCount?: number;
  singleReferenceNameMask?: number;
  maxUnidirectionalCompoundReferenceCount?: number;
  maxUnidirectionalCompoundGroup1ReferenceCount?: number;
  unidirectionalCompoundReferenceNameMask?: number;
  maxBidirectionalCompoundReferenceCount?: number;
  maxBidirectionalCompoundGroup1ReferenceCount?: number;
  maxBidirectionalCompoundGroup2ReferenceCount?: number;
  bidirectionalCompoundReferenceNameMask?: number;
  maxTemporalLayerCount?: number;
  maxSpatialLayerCount?: number;
  maxOperatingPoints?: number;
  minQIndex?: number;
  maxQIndex?: number;
  prefersGopRemainingFrames?: boolean;
  requiresGopRemainingFrames?: boolean;
  stdSyntaxFlags?: C.VideoEncodeAV1StdKHR;
};
/** `VkVideoEncodeAV1QualityLevelPropertiesKHR`. */
export type VideoEncodeAV1QualityLevelPropertiesKHR = {
  next?: Record<string, never> | bigint;
  preferredRateControlFlags?: C.VideoEncodeAV1RateControlKHR;
  preferredGopFrameCount?: number;
  preferredKeyFramePeriod?: number;
  preferredConsecutiveBipredictiveFrameCount?: number;
  preferredTemporalLayerCount?: number;
  preferredConstantQIndex?: VideoEncodeAV1QIndexKHR;
  preferredMaxSingleReferenceCount?: number;
  preferredSingleReferenceNameMask?: number;
  preferredMaxUnidirectionalCompoundReferenceCount?: number;
  preferredMaxUnidirectionalCompoundGroup1ReferenceCount?: number;
  preferredUnidirectionalCompoundReferenceNameMask?: number;
  preferredMaxBidirectionalCompoundReferenceCount?: number;
  preferredMaxBidirectionalCompoundGroup1ReferenceCount?: number;
  preferredMaxBidirectionalCompoundGroup2ReferenceCount?: number;
  preferredBidirectionalCompoundReferenceNameMask?: number;
};
/** `VkPhysicalDeviceVideoEncodeAV1FeaturesKHR`. */
export type PhysicalDeviceVideoEncodeAV1FeaturesKHR = {
  next?: Record<string, never> | bigint;
  videoEncodeAV1?: boolean;
};
/** `VkVideoEncodeAV1SessionCreateInfoKHR`. */
export type VideoEncodeAV1SessionCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  useMaxLevel?: boolean;
  maxLevel?: number;
};
/** `VkVideoEncodeAV1SessionParametersCreateInfoKHR`. */
export type VideoEncodeAV1SessionParametersCreateInfoKHR = {
  next?: Record<string, never> | bigint;
  stdSequenceHeader?: bigint;
  stdDecoderModelInfo?: bigint;
  stdOperatingPointCount?: number;
  stdOperatingPoints?: bigint;
};
/** `VkVideoEncodeAV1DpbSlotInfoKHR`. */
export type VideoEncodeAV1DpbSlotInfoKHR = {
  next?: Record<string, never> | bigint;
  stdReferenceInfo?: bigint;
};
/** `VkVideoEncodeAV1PictureInfoKHR`. */
export type VideoEncodeAV1PictureInfoKHR = {
  next?: Record<string, never> | bigint;
  predictionMode?: C.VideoEncodeAV1PredictionModeKHR;
  rateControlGroup?: C.VideoEncodeAV1RateControlGroupKHR;
  constantQIndex?: number;
  stdPictureInfo?: bigint;
  referenceNameSlotIndices?: ArrayLike<number>;
  primaryReferenceCdfOnly?: boolean;
  generateObuExtensionHeader?: boolean;
};
/** `VkVideoEncodeAV1ProfileInfoKHR`. */
export type VideoEncodeAV1ProfileInfoKHR = {
  next?: Record<string, never> | bigint;
  stdProfile?: number;
};
/** `VkVideoEncodeAV1RateControlInfoKHR`. */
export type VideoEncodeAV1RateControlInfoKHR = {
  next?: Record<string, never> | bigint;
  flags?: C.VideoEncodeAV1RateControlKHR;
  gopFrameCount?: number;
  keyFramePeriod?: number;
  consecutiveBipredictiveFrameCount?: number;
  temporalLayerCount?: number;
};
/** `VkVideoEncodeAV1QIndexKHR`. */
export type VideoEncodeAV1QIndexKHR = {
  intraQIndex?: number;
  predictiveQIndex?: number;
  bipredictiveQIndex?: number;
};
/** `VkVideoEncodeAV1FrameSizeKHR`. */
export type VideoEncodeAV1FrameSizeKHR = {
  intraFrameSize?: number;
  predictiveFrameSize?: number;
  bipredictiveFrameSize?: number;
};
/** `VkVideoEncodeAV1GopRemainingFrameInfoKHR`. */
export type VideoEncodeAV1GopRemainingFrameInfoKHR = {
  next?: Record<string, never> | bigint;
  useGopRemainingFrames?: boolean;
  gopRemainingIntra?: number;
  gopRemainingPredictive?: number;
  gopRemainingBipredictive?: number;
};
/** `VkVideoEncodeAV1RateControlLayerInfoKHR`. */
export type VideoEncodeAV1RateControlLayerInfoKHR = {
  next?: Record<string, never> | bigint;
  useMinQIndex?: boolean;
  minQIndex?: VideoEncodeAV1QIndexKHR;
  useMaxQIndex?: boolean;
  maxQIndex?: VideoEncodeAV1QIndexKHR;
  useMaxFrameSize?: boolean;
  maxFrameSize?: VideoEncodeAV1FrameSizeKHR;
};
/** `VkPhysicalDeviceInheritedViewportScissorFeaturesNV`. */
export type PhysicalDeviceInheritedViewportScissorFeaturesNV = {
  next?: Record<string, never> | bigint;
  inheritedViewportScissor2D?: boolean;
};
/** `VkCommandBufferInheritanceViewportScissorInfoNV`. */
export type CommandBufferInheritanceViewportScissorInfoNV = {
  next?: Record<string, never> | bigint;
  viewportScissor2D?: boolean;
  viewportDepthCount?: number;
  viewportDepths?: Viewport | bigint;
};
/** `VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT`. */
export type PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT = {
  next?: Record<string, never> | bigint;
  ycbcr2plane444Formats?: boolean;
};
/** `VkPhysicalDeviceProvokingVertexFeaturesEXT`. */
export type PhysicalDeviceProvokingVertexFeaturesEXT = {
  next?: Record<string, never> | bigint;
  provokingVertexLast?: boolean;
  transformFeedbackPreservesProvokingVertex?: boolean;
};
/** `VkPhysicalDeviceProvokingVertexPropertiesEXT`. */
export type PhysicalDeviceProvokingVertexPropertiesEXT = {
  next?: Record<string, never> | bigint;
  provokingVertexModePerPipeline?: boolean;
  transformFeedbackPreservesTriangleFanProvokingVertex?: boolean;
};
/** `VkPipelineRasterizationProvokingVertexStateCreateInfoEXT`. */
export type PipelineRasterizationProvokingVertexStateCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  provokingVertexMode?: C.ProvokingVertexModeEXT;
};
/** `VkCuModuleCreateInfoNVX`. */
export type CuModuleCreateInfoNVX = {
  next?: { CuModuleTexturingModeCreateInfoNVX?: CuModuleTexturingModeCreateInfoNVX } | bigint;
  dataSize?: number;
  data?: ArrayBufferView | bigint;
};
/** `VkCuModuleTexturingModeCreateInfoNVX`. */
export type CuModuleTexturingModeCreateInfoNVX = {
  next?: Record<string, never> | bigint;
  use64bitTexturing?: boolean;
};
/** `VkCuFunctionCreateInfoNVX`. */
export type CuFunctionCreateInfoNVX = {
  next?: Record<string, never> | bigint;
  module?: Handle<"CuModuleNVX">;
  name?: string;
};
/** `VkCuLaunchInfoNVX`. */
export type CuLaunchInfoNVX = {
  next?: Record<string, never> | bigint;
  function?: Handle<"CuFunctionNVX">;
  gridDimX?: number;
  gridDimY?: number;
  gridDimZ?: number;
  blockDimX?: number;
  blockDimY?: number;
  blockDimZ?: number;
  sharedMemBytes?: number;
  paramCount?: number;
  params?: bigint;
  extraCount?: number;
  extras?: bigint;
};
/** `VkPhysicalDeviceDescriptorBufferFeaturesEXT`. */
export type PhysicalDeviceDescriptorBufferFeaturesEXT = {
  next?: Record<string, never> | bigint;
  descriptorBuffer?: boolean;
  descriptorBufferCaptureReplay?: boolean;
  descriptorBufferImageLayoutIgnored?: boolean;
  descriptorBufferPushDescriptors?: boolean;
};
/** `VkPhysicalDeviceDescriptorBufferPropertiesEXT`. */
export type PhysicalDeviceDescriptorBufferPropertiesEXT = {
  next?: Record<string, never> | bigint;
  combinedImageSamplerDescriptorSingleArray?: boolean;
  bufferlessPushDescriptors?: boolean;
  allowSamplerImageViewPostSubmitCreation?: boolean;
  descriptorBufferOffsetAlignment?: number;
  maxDescriptorBufferBindings?: number;
  maxResourceDescriptorBufferBindings?: number;
  maxSamplerDescriptorBufferBindings?: number;
  maxEmbeddedImmutableSamplerBindings?: number;
  maxEmbeddedImmutableSamplers?: number;
  bufferCaptureReplayDescriptorDataSize?: number;
  imageCaptureReplayDescriptorDataSize?: number;
  imageViewCaptureReplayDescriptorDataSize?: number;
  samplerCaptureReplayDescriptorDataSize?: number;
  accelerationStructureCaptureReplayDescriptorDataSize?: number;
  samplerDescriptorSize?: number;
  combinedImageSamplerDescriptorSize?: number;
  sampledImageDescriptorSize?: number;
  storageImageDescriptorSize?: number;
  uniformTexelBufferDescriptorSize?: number;
  robustUniformTexelBufferDescriptorSize?: number;
  storageTexelBufferDescriptorSize?: number;
  robustStorageTexelBufferDescriptorSize?: number;
  uniformBufferDescriptorSize?: number;
  robustUniformBufferDescriptorSize?: number;
  storageBufferDescriptorSize?: number;
  robustStorageBufferDescriptorSize?: number;
  inputAttachmentDescriptorSize?: number;
  accelerationStructureDescriptorSize?: number;
  maxSamplerDescriptorBufferRange?: number;
  maxResourceDescriptorBufferRange?: number;
  samplerDescriptorBufferAddressSpaceSize?: number;
  resourceDescriptorBufferAddressSpaceSize?: number;
  descriptorBufferAddressSpaceSize?: number;
};
/** `VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT`. */
export type PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT = {
  next?: Record<string, never> | bigint;
  combinedImageSamplerDensityMapDescriptorSize?: number;
};
/** `VkDescriptorAddressInfoEXT`. */
export type DescriptorAddressInfoEXT = {
  next?: Record<string, never> | bigint;
  address?: bigint;
  range?: number;
  format?: C.Format;
};
/** `VkDescriptorBufferBindingInfoEXT`. */
export type DescriptorBufferBindingInfoEXT = {
  next?: { BufferUsageFlags2CreateInfo?: BufferUsageFlags2CreateInfo; DescriptorBufferBindingPushDescriptorBufferHandleEXT?: DescriptorBufferBindingPushDescriptorBufferHandleEXT; BufferUsageFlags2CreateInfoKHR?: BufferUsageFlags2CreateInfoKHR } | bigint;
  address?: bigint;
  usage?: C.BufferUsage;
};
/** `VkDescriptorBufferBindingPushDescriptorBufferHandleEXT`. */
export type DescriptorBufferBindingPushDescriptorBufferHandleEXT = {
  next?: Record<string, never> | bigint;
  buffer?: Handle<"Buffer">;
};
/** `VkDescriptorDataEXT`. */
export type DescriptorDataEXT = {
  sampler?: Handle<"Sampler"> | bigint;
  combinedImageSampler?: DescriptorImageInfo | bigint;
  inputAttachmentImage?: DescriptorImageInfo | bigint;
  sampledImage?: DescriptorImageInfo | bigint;
  storageImage?: DescriptorImageInfo | bigint;
  uniformTexelBuffer?: DescriptorAddressInfoEXT | bigint;
  storageTexelBuffer?: DescriptorAddressInfoEXT | bigint;
  uniformBuffer?: DescriptorAddressInfoEXT | bigint;
  storageBuffer?: DescriptorAddressInfoEXT | bigint;
  accelerationStructure?: bigint;
};
/** `VkDescriptorGetInfoEXT`. */
export type DescriptorGetInfoEXT = {
  next?: Record<string, never> | bigint;
  type?: C.DescriptorType;
  data?: DescriptorDataEXT;
};
/** `VkBufferCaptureDescriptorDataInfoEXT`. */
export type BufferCaptureDescriptorDataInfoEXT = {
  next?: Record<string, never> | bigint;
  buffer?: Handle<"Buffer">;
};
/** `VkImageCaptureDescriptorDataInfoEXT`. */
export type ImageCaptureDescriptorDataInfoEXT = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
};
/** `VkImageViewCaptureDescriptorDataInfoEXT`. */
export type ImageViewCaptureDescriptorDataInfoEXT = {
  next?: Record<string, never> | bigint;
  imageView?: Handle<"ImageView">;
};
/** `VkSamplerCaptureDescriptorDataInfoEXT`. */
export type SamplerCaptureDescriptorDataInfoEXT = {
  next?: Record<string, never> | bigint;
  sampler?: Handle<"Sampler">;
};
/** `VkAccelerationStructureCaptureDescriptorDataInfoEXT`. */
export type AccelerationStructureCaptureDescriptorDataInfoEXT = {
  next?: Record<string, never> | bigint;
  accelerationStructure?: Handle<"AccelerationStructureKHR">;
  accelerationStructureNV?: Handle<"AccelerationStructureNV">;
};
/** `VkOpaqueCaptureDescriptorDataCreateInfoEXT`. */
export type OpaqueCaptureDescriptorDataCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  opaqueCaptureDescriptorData?: bigint;
};
/** `VkPhysicalDeviceShaderIntegerDotProductFeatures`. */
export type PhysicalDeviceShaderIntegerDotProductFeatures = {
  next?: Record<string, never> | bigint;
  shaderIntegerDotProduct?: boolean;
};
/** `VkPhysicalDeviceShaderIntegerDotProductProperties`. */
export type PhysicalDeviceShaderIntegerDotProductProperties = {
  next?: Record<string, never> | bigint;
  integerDotProduct8BitUnsignedAccelerated?: boolean;
  integerDotProduct8BitSignedAccelerated?: boolean;
  integerDotProduct8BitMixedSignednessAccelerated?: boolean;
  integerDotProduct4x8BitPackedUnsignedAccelerated?: boolean;
  integerDotProduct4x8BitPackedSignedAccelerated?: boolean;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated?: boolean;
  integerDotProduct16BitUnsignedAccelerated?: boolean;
  integerDotProduct16BitSignedAccelerated?: boolean;
  integerDotProduct16BitMixedSignednessAccelerated?: boolean;
  integerDotProduct32BitUnsignedAccelerated?: boolean;
  integerDotProduct32BitSignedAccelerated?: boolean;
  integerDotProduct32BitMixedSignednessAccelerated?: boolean;
  integerDotProduct64BitUnsignedAccelerated?: boolean;
  integerDotProduct64BitSignedAccelerated?: boolean;
  integerDotProduct64BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated?: boolean;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated?: boolean;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated?: boolean;
};
/** `VkPhysicalDeviceDrmPropertiesEXT`. */
export type PhysicalDeviceDrmPropertiesEXT = {
  next?: Record<string, never> | bigint;
  hasPrimary?: boolean;
  hasRender?: boolean;
  primaryMajor?: bigint;
  primaryMinor?: bigint;
  renderMajor?: bigint;
  renderMinor?: bigint;
};
/** `VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR`. */
export type PhysicalDeviceFragmentShaderBarycentricFeaturesKHR = {
  next?: Record<string, never> | bigint;
  fragmentShaderBarycentric?: boolean;
};
/** `VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR`. */
export type PhysicalDeviceFragmentShaderBarycentricPropertiesKHR = {
  next?: Record<string, never> | bigint;
  triStripVertexOrderIndependentOfProvokingVertex?: boolean;
};
/** `VkPhysicalDeviceRayTracingMotionBlurFeaturesNV`. */
export type PhysicalDeviceRayTracingMotionBlurFeaturesNV = {
  next?: Record<string, never> | bigint;
  rayTracingMotionBlur?: boolean;
  rayTracingMotionBlurPipelineTraceRaysIndirect?: boolean;
};
/** `VkPhysicalDeviceRayTracingValidationFeaturesNV`. */
export type PhysicalDeviceRayTracingValidationFeaturesNV = {
  next?: Record<string, never> | bigint;
  rayTracingValidation?: boolean;
};
/** `VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV`. */
export type PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV = {
  next?: Record<string, never> | bigint;
  spheres?: boolean;
  linearSweptSpheres?: boolean;
};
/** `VkAccelerationStructureGeometryMotionTrianglesDataNV`. */
export type AccelerationStructureGeometryMotionTrianglesDataNV = {
  next?: Record<string, never> | bigint;
  vertexData?: DeviceOrHostAddressConstKHR;
};
/** `VkAccelerationStructureMotionInfoNV`. */
export type AccelerationStructureMotionInfoNV = {
  next?: Record<string, never> | bigint;
  maxInstances?: number;
  flags?: number;
};
/** `VkSRTDataNV`. */
export type SRTDataNV = {
  sx?: number;
  a?: number;
  b?: number;
  pvx?: number;
  sy?: number;
  c?: number;
  pvy?: number;
  sz?: number;
  pvz?: number;
  qx?: number;
  qy?: number;
  qz?: number;
  qw?: number;
  tx?: number;
  ty?: number;
  tz?: number;
};
/** `VkAccelerationStructureSRTMotionInstanceNV`. */
export type AccelerationStructureSRTMotionInstanceNV = {
  transformT0?: SRTDataNV;
  transformT1?: SRTDataNV;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: C.GeometryInstanceKHR;
  accelerationStructureReference?: bigint;
};
/** `VkAccelerationStructureMatrixMotionInstanceNV`. */
export type AccelerationStructureMatrixMotionInstanceNV = {
  transformT0?: TransformMatrixKHR;
  transformT1?: TransformMatrixKHR;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: C.GeometryInstanceKHR;
  accelerationStructureReference?: bigint;
};
/** `VkAccelerationStructureMotionInstanceDataNV`. */
export type AccelerationStructureMotionInstanceDataNV = {
  staticInstance?: AccelerationStructureInstanceKHR;
  matrixMotionInstance?: AccelerationStructureMatrixMotionInstanceNV;
  srtMotionInstance?: AccelerationStructureSRTMotionInstanceNV;
};
/** `VkAccelerationStructureMotionInstanceNV`. */
export type AccelerationStructureMotionInstanceNV = {
  type?: C.AccelerationStructureMotionInstanceTypeNV;
  flags?: number;
  data?: AccelerationStructureMotionInstanceDataNV;
};
/** `VkMemoryGetRemoteAddressInfoNV`. */
export type MemoryGetRemoteAddressInfoNV = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  handleType?: C.ExternalMemoryHandleType;
};
/** `VkImportMemoryBufferCollectionFUCHSIA`. */
export type ImportMemoryBufferCollectionFUCHSIA = {
  next?: Record<string, never> | bigint;
  collection?: Handle<"BufferCollectionFUCHSIA">;
  index?: number;
};
/** `VkBufferCollectionImageCreateInfoFUCHSIA`. */
export type BufferCollectionImageCreateInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  collection?: Handle<"BufferCollectionFUCHSIA">;
  index?: number;
};
/** `VkBufferCollectionBufferCreateInfoFUCHSIA`. */
export type BufferCollectionBufferCreateInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  collection?: Handle<"BufferCollectionFUCHSIA">;
  index?: number;
};
/** `VkBufferCollectionCreateInfoFUCHSIA`. */
export type BufferCollectionCreateInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  collectionToken?: number;
};
/** `VkBufferCollectionPropertiesFUCHSIA`. */
export type BufferCollectionPropertiesFUCHSIA = {
  next?: Record<string, never> | bigint;
  memoryTypeBits?: number;
  bufferCount?: number;
  createInfoIndex?: number;
  sysmemPixelFormat?: bigint;
  formatFeatures?: C.FormatFeature;
  sysmemColorSpaceIndex?: SysmemColorSpaceFUCHSIA;
  samplerYcbcrConversionComponents?: ComponentMapping;
  suggestedYcbcrModel?: C.SamplerYcbcrModelConversion;
  suggestedYcbcrRange?: C.SamplerYcbcrRange;
  suggestedXChromaOffset?: C.ChromaLocation;
  suggestedYChromaOffset?: C.ChromaLocation;
};
/** `VkBufferConstraintsInfoFUCHSIA`. */
export type BufferConstraintsInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  createInfo?: BufferCreateInfo;
  requiredFormatFeatures?: C.FormatFeature;
  bufferCollectionConstraints?: BufferCollectionConstraintsInfoFUCHSIA;
};
/** `VkSysmemColorSpaceFUCHSIA`. */
export type SysmemColorSpaceFUCHSIA = {
  next?: Record<string, never> | bigint;
  colorSpace?: number;
};
/** `VkImageFormatConstraintsInfoFUCHSIA`. */
export type ImageFormatConstraintsInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  imageCreateInfo?: ImageCreateInfo;
  requiredFormatFeatures?: C.FormatFeature;
  flags?: number;
  sysmemPixelFormat?: bigint;
  colorSpaceCount?: number;
  colorSpaces?: readonly SysmemColorSpaceFUCHSIA[] | bigint;
};
/** `VkImageConstraintsInfoFUCHSIA`. */
export type ImageConstraintsInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  formatConstraintsCount?: number;
  formatConstraints?: readonly ImageFormatConstraintsInfoFUCHSIA[] | bigint;
  bufferCollectionConstraints?: BufferCollectionConstraintsInfoFUCHSIA;
  flags?: C.ImageConstraintsInfoFlagsFUCHSIA;
};
/** `VkBufferCollectionConstraintsInfoFUCHSIA`. */
export type BufferCollectionConstraintsInfoFUCHSIA = {
  next?: Record<string, never> | bigint;
  minBufferCount?: number;
  maxBufferCount?: number;
  minBufferCountForCamping?: number;
  minBufferCountForDedicatedSlack?: number;
  minBufferCountForSharedSlack?: number;
};
/** `VkCudaModuleCreateInfoNV`. */
export type CudaModuleCreateInfoNV = {
  next?: Record<string, never> | bigint;
  dataSize?: number;
  data?: ArrayBufferView | bigint;
};
/** `VkCudaFunctionCreateInfoNV`. */
export type CudaFunctionCreateInfoNV = {
  next?: Record<string, never> | bigint;
  module?: Handle<"CudaModuleNV">;
  name?: string;
};
/** `VkCudaLaunchInfoNV`. */
export type CudaLaunchInfoNV = {
  next?: Record<string, never> | bigint;
  function?: Handle<"CudaFunctionNV">;
  gridDimX?: number;
  gridDimY?: number;
  gridDimZ?: number;
  blockDimX?: number;
  blockDimY?: number;
  blockDimZ?: number;
  sharedMemBytes?: number;
  paramCount?: number;
  params?: bigint;
  extraCount?: number;
  extras?: bigint;
};
/** `VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT`. */
export type PhysicalDeviceRGBA10X6FormatsFeaturesEXT = {
  next?: Record<string, never> | bigint;
  formatRgba10x6WithoutYCbCrSampler?: boolean;
};
/** `VkFormatProperties3`. */
export type FormatProperties3 = {
  next?: Record<string, never> | bigint;
  linearTilingFeatures?: C.FormatFeature2;
  optimalTilingFeatures?: C.FormatFeature2;
  bufferFeatures?: C.FormatFeature2;
};
/** `VkDrmFormatModifierPropertiesList2EXT`. */
export type DrmFormatModifierPropertiesList2EXT = {
  next?: Record<string, never> | bigint;
  drmFormatModifierCount?: number;
  drmFormatModifierProperties?: readonly DrmFormatModifierProperties2EXT[] | bigint;
};
/** `VkDrmFormatModifierProperties2EXT`. */
export type DrmFormatModifierProperties2EXT = {
  drmFormatModifier?: bigint;
  drmFormatModifierPlaneCount?: number;
  drmFormatModifierTilingFeatures?: C.FormatFeature2;
};
/** `VkAndroidHardwareBufferFormatProperties2ANDROID`. */
export type AndroidHardwareBufferFormatProperties2ANDROID = {
  next?: Record<string, never> | bigint;
  format?: C.Format;
  externalFormat?: bigint;
  formatFeatures?: C.FormatFeature2;
  samplerYcbcrConversionComponents?: ComponentMapping;
  suggestedYcbcrModel?: C.SamplerYcbcrModelConversion;
  suggestedYcbcrRange?: C.SamplerYcbcrRange;
  suggestedXChromaOffset?: C.ChromaLocation;
  suggestedYChromaOffset?: C.ChromaLocation;
};
/** `VkPipelineRenderingCreateInfo`. */
export type PipelineRenderingCreateInfo = {
  next?: Record<string, never> | bigint;
  viewMask?: number;
  colorAttachmentCount?: number;
  colorAttachmentFormats?: readonly C.Format[] | bigint;
  depthAttachmentFormat?: C.Format;
  stencilAttachmentFormat?: C.Format;
};
/** `VkRenderingInfo`. */
export type RenderingInfo = {
  next?: { DeviceGroupRenderPassBeginInfo?: DeviceGroupRenderPassBeginInfo; MultisampledRenderToSingleSampledInfoEXT?: MultisampledRenderToSingleSampledInfoEXT; RenderingFragmentShadingRateAttachmentInfoKHR?: RenderingFragmentShadingRateAttachmentInfoKHR; RenderingFragmentDensityMapAttachmentInfoEXT?: RenderingFragmentDensityMapAttachmentInfoEXT; MultiviewPerViewAttributesInfoNVX?: MultiviewPerViewAttributesInfoNVX; MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM; RenderPassStripeBeginInfoARM?: RenderPassStripeBeginInfoARM; DeviceGroupRenderPassBeginInfoKHR?: DeviceGroupRenderPassBeginInfoKHR } | bigint;
  flags?: C.Rendering;
  renderArea?: Rect2D;
  layerCount?: number;
  viewMask?: number;
  colorAttachmentCount?: number;
  colorAttachments?: readonly RenderingAttachmentInfo[] | bigint;
  depthAttachment?: RenderingAttachmentInfo | bigint;
  stencilAttachment?: RenderingAttachmentInfo | bigint;
};
/** `VkRenderingAttachmentInfo`. */
export type RenderingAttachmentInfo = {
  next?: Record<string, never> | bigint;
  imageView?: Handle<"ImageView">;
  imageLayout?: C.ImageLayout;
  resolveMode?: C.ResolveMode;
  resolveImageView?: Handle<"ImageView">;
  resolveImageLayout?: C.ImageLayout;
  loadOp?: C.AttachmentLoadOp;
  storeOp?: C.AttachmentStoreOp;
  clearValue?: ClearValue;
};
/** `VkRenderingFragmentShadingRateAttachmentInfoKHR`. */
export type RenderingFragmentShadingRateAttachmentInfoKHR = {
  next?: Record<string, never> | bigint;
  imageView?: Handle<"ImageView">;
  imageLayout?: C.ImageLayout;
  shadingRateAttachmentTexelSize?: Extent2D;
};
/** `VkRenderingFragmentDensityMapAttachmentInfoEXT`. */
export type RenderingFragmentDensityMapAttachmentInfoEXT = {
  next?: Record<string, never> | bigint;
  imageView?: Handle<"ImageView">;
  imageLayout?: C.ImageLayout;
};
/** `VkPhysicalDeviceDynamicRenderingFeatures`. */
export type PhysicalDeviceDynamicRenderingFeatures = {
  next?: Record<string, never> | bigint;
  dynamicRendering?: boolean;
};
/** `VkCommandBufferInheritanceRenderingInfo`. */
export type CommandBufferInheritanceRenderingInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.Rendering;
  viewMask?: number;
  colorAttachmentCount?: number;
  colorAttachmentFormats?: readonly C.Format[] | bigint;
  depthAttachmentFormat?: C.Format;
  stencilAttachmentFormat?: C.Format;
  rasterizationSamples?: C.SampleCount;
};
/** `VkAttachmentSampleCountInfoAMD`. */
export type AttachmentSampleCountInfoAMD = {
  next?: Record<string, never> | bigint;
  colorAttachmentCount?: number;
  colorAttachmentSamples?: readonly C.SampleCount[] | bigint;
  depthStencilAttachmentSamples?: C.SampleCount;
};
/** `VkMultiviewPerViewAttributesInfoNVX`. */
export type MultiviewPerViewAttributesInfoNVX = {
  next?: Record<string, never> | bigint;
  perViewAttributes?: boolean;
  perViewAttributesPositionXOnly?: boolean;
};
/** `VkPhysicalDeviceImageViewMinLodFeaturesEXT`. */
export type PhysicalDeviceImageViewMinLodFeaturesEXT = {
  next?: Record<string, never> | bigint;
  minLod?: boolean;
};
/** `VkImageViewMinLodCreateInfoEXT`. */
export type ImageViewMinLodCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  minLod?: number;
};
/** `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`. */
export type PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT = {
  next?: Record<string, never> | bigint;
  rasterizationOrderColorAttachmentAccess?: boolean;
  rasterizationOrderDepthAttachmentAccess?: boolean;
  rasterizationOrderStencilAttachmentAccess?: boolean;
};
/** `VkPhysicalDeviceLinearColorAttachmentFeaturesNV`. */
export type PhysicalDeviceLinearColorAttachmentFeaturesNV = {
  next?: Record<string, never> | bigint;
  linearColorAttachment?: boolean;
};
/** `VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT`. */
export type PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT = {
  next?: Record<string, never> | bigint;
  graphicsPipelineLibrary?: boolean;
};
/** `VkPhysicalDevicePipelineBinaryFeaturesKHR`. */
export type PhysicalDevicePipelineBinaryFeaturesKHR = {
  next?: Record<string, never> | bigint;
  pipelineBinaries?: boolean;
};
/** `VkDevicePipelineBinaryInternalCacheControlKHR`. */
export type DevicePipelineBinaryInternalCacheControlKHR = {
  next?: Record<string, never> | bigint;
  disableInternalCache?: boolean;
};
/** `VkPhysicalDevicePipelineBinaryPropertiesKHR`. */
export type PhysicalDevicePipelineBinaryPropertiesKHR = {
  next?: Record<string, never> | bigint;
  pipelineBinaryInternalCache?: boolean;
  pipelineBinaryInternalCacheControl?: boolean;
  pipelineBinaryPrefersInternalCache?: boolean;
  pipelineBinaryPrecompiledInternalCache?: boolean;
  pipelineBinaryCompressedData?: boolean;
};
/** `VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT`. */
export type PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT = {
  next?: Record<string, never> | bigint;
  graphicsPipelineLibraryFastLinking?: boolean;
  graphicsPipelineLibraryIndependentInterpolationDecoration?: boolean;
};
/** `VkGraphicsPipelineLibraryCreateInfoEXT`. */
export type GraphicsPipelineLibraryCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  flags?: C.GraphicsPipelineLibraryEXT;
};
/** `VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE`. */
export type PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE = {
  next?: Record<string, never> | bigint;
  descriptorSetHostMapping?: boolean;
};
/** `VkDescriptorSetBindingReferenceVALVE`. */
export type DescriptorSetBindingReferenceVALVE = {
  next?: Record<string, never> | bigint;
  descriptorSetLayout?: Handle<"DescriptorSetLayout">;
  binding?: number;
};
/** `VkDescriptorSetLayoutHostMappingInfoVALVE`. */
export type DescriptorSetLayoutHostMappingInfoVALVE = {
  next?: Record<string, never> | bigint;
  descriptorOffset?: number;
  descriptorSize?: number;
};
/** `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`. */
export type PhysicalDeviceNestedCommandBufferFeaturesEXT = {
  next?: Record<string, never> | bigint;
  nestedCommandBuffer?: boolean;
  nestedCommandBufferRendering?: boolean;
  nestedCommandBufferSimultaneousUse?: boolean;
};
/** `VkPhysicalDeviceNestedCommandBufferPropertiesEXT`. */
export type PhysicalDeviceNestedCommandBufferPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxCommandBufferNestingLevel?: number;
};
/** `VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT`. */
export type PhysicalDeviceShaderModuleIdentifierFeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderModuleIdentifier?: boolean;
};
/** `VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT`. */
export type PhysicalDeviceShaderModuleIdentifierPropertiesEXT = {
  next?: Record<string, never> | bigint;
  shaderModuleIdentifierAlgorithmUUID?: ArrayLike<number>;
};
/** `VkPipelineShaderStageModuleIdentifierCreateInfoEXT`. */
export type PipelineShaderStageModuleIdentifierCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  identifierSize?: number;
  identifier?: ArrayLike<number> | bigint;
};
/** `VkShaderModuleIdentifierEXT`. */
export type ShaderModuleIdentifierEXT = {
  next?: Record<string, never> | bigint;
  identifierSize?: number;
  identifier?: ArrayLike<number>;
};
/** `VkImageCompressionControlEXT`. */
export type ImageCompressionControlEXT = {
  next?: Record<string, never> | bigint;
  flags?: C.ImageCompressionEXT;
  compressionControlPlaneCount?: number;
  fixedRateFlags?: readonly C.ImageCompressionFixedRateEXT[] | bigint;
};
/** `VkPhysicalDeviceImageCompressionControlFeaturesEXT`. */
export type PhysicalDeviceImageCompressionControlFeaturesEXT = {
  next?: Record<string, never> | bigint;
  imageCompressionControl?: boolean;
};
/** `VkImageCompressionPropertiesEXT`. */
export type ImageCompressionPropertiesEXT = {
  next?: Record<string, never> | bigint;
  imageCompressionFlags?: C.ImageCompressionEXT;
  imageCompressionFixedRateFlags?: C.ImageCompressionFixedRateEXT;
};
/** `VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT`. */
export type PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT = {
  next?: Record<string, never> | bigint;
  imageCompressionControlSwapchain?: boolean;
};
/** `VkImageSubresource2`. */
export type ImageSubresource2 = {
  next?: Record<string, never> | bigint;
  imageSubresource?: ImageSubresource;
};
/** `VkSubresourceLayout2`. */
export type SubresourceLayout2 = {
  next?: { SubresourceHostMemcpySize?: SubresourceHostMemcpySize; ImageCompressionPropertiesEXT?: ImageCompressionPropertiesEXT; SubresourceHostMemcpySizeEXT?: SubresourceHostMemcpySizeEXT } | bigint;
  subresourceLayout?: SubresourceLayout;
};
/** `VkRenderPassCreationControlEXT`. */
export type RenderPassCreationControlEXT = {
  next?: Record<string, never> | bigint;
  disallowMerging?: boolean;
};
/** `VkRenderPassCreationFeedbackInfoEXT`. */
export type RenderPassCreationFeedbackInfoEXT = {
  postMergeSubpassCount?: number;
};
/** `VkRenderPassCreationFeedbackCreateInfoEXT`. */
export type RenderPassCreationFeedbackCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  renderPassFeedback?: RenderPassCreationFeedbackInfoEXT | bigint;
};
/** `VkRenderPassSubpassFeedbackInfoEXT`. */
export type RenderPassSubpassFeedbackInfoEXT = {
  subpassMergeStatus?: C.SubpassMergeStatusEXT;
  description?: string;
  postMergeIndex?: number;
};
/** `VkRenderPassSubpassFeedbackCreateInfoEXT`. */
export type RenderPassSubpassFeedbackCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  subpassFeedback?: RenderPassSubpassFeedbackInfoEXT | bigint;
};
/** `VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT`. */
export type PhysicalDeviceSubpassMergeFeedbackFeaturesEXT = {
  next?: Record<string, never> | bigint;
  subpassMergeFeedback?: boolean;
};
/** `VkMicromapBuildInfoEXT`. */
export type MicromapBuildInfoEXT = {
  next?: Record<string, never> | bigint;
  type?: C.MicromapTypeEXT;
  flags?: C.BuildMicromapEXT;
  mode?: C.BuildMicromapModeEXT;
  dstMicromap?: Handle<"MicromapEXT">;
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageEXT[] | bigint;
  ppUsageCounts?: readonly MicromapUsageEXT[] | bigint;
  data?: DeviceOrHostAddressConstKHR;
  scratchData?: DeviceOrHostAddressKHR;
  triangleArray?: DeviceOrHostAddressConstKHR;
  triangleArrayStride?: number;
};
/** `VkMicromapCreateInfoEXT`. */
export type MicromapCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  createFlags?: C.MicromapCreateEXT;
  buffer?: Handle<"Buffer">;
  offset?: number;
  size?: number;
  type?: C.MicromapTypeEXT;
  deviceAddress?: bigint;
};
/** `VkMicromapVersionInfoEXT`. */
export type MicromapVersionInfoEXT = {
  next?: Record<string, never> | bigint;
  versionData?: ArrayLike<number> | bigint;
};
/** `VkCopyMicromapInfoEXT`. */
export type CopyMicromapInfoEXT = {
  next?: Record<string, never> | bigint;
  src?: Handle<"MicromapEXT">;
  dst?: Handle<"MicromapEXT">;
  mode?: C.CopyMicromapModeEXT;
};
/** `VkCopyMicromapToMemoryInfoEXT`. */
export type CopyMicromapToMemoryInfoEXT = {
  next?: Record<string, never> | bigint;
  src?: Handle<"MicromapEXT">;
  dst?: DeviceOrHostAddressKHR;
  mode?: C.CopyMicromapModeEXT;
};
/** `VkCopyMemoryToMicromapInfoEXT`. */
export type CopyMemoryToMicromapInfoEXT = {
  next?: Record<string, never> | bigint;
  src?: DeviceOrHostAddressConstKHR;
  dst?: Handle<"MicromapEXT">;
  mode?: C.CopyMicromapModeEXT;
};
/** `VkMicromapBuildSizesInfoEXT`. */
export type MicromapBuildSizesInfoEXT = {
  next?: Record<string, never> | bigint;
  micromapSize?: number;
  buildScratchSize?: number;
  discardable?: boolean;
};
/** `VkMicromapUsageEXT`. */
export type MicromapUsageEXT = {
  count?: number;
  subdivisionLevel?: number;
  format?: number;
};
/** `VkMicromapTriangleEXT`. */
export type MicromapTriangleEXT = {
  dataOffset?: number;
  subdivisionLevel?: number;
  format?: number;
};
/** `VkPhysicalDeviceOpacityMicromapFeaturesEXT`. */
export type PhysicalDeviceOpacityMicromapFeaturesEXT = {
  next?: Record<string, never> | bigint;
  micromap?: boolean;
  micromapCaptureReplay?: boolean;
  micromapHostCommands?: boolean;
};
/** `VkPhysicalDeviceOpacityMicromapPropertiesEXT`. */
export type PhysicalDeviceOpacityMicromapPropertiesEXT = {
  next?: Record<string, never> | bigint;
  maxOpacity2StateSubdivisionLevel?: number;
  maxOpacity4StateSubdivisionLevel?: number;
};
/** `VkAccelerationStructureTrianglesOpacityMicromapEXT`. */
export type AccelerationStructureTrianglesOpacityMicromapEXT = {
  next?: Record<string, never> | bigint;
  indexType?: C.IndexType;
  indexBuffer?: DeviceOrHostAddressConstKHR;
  indexStride?: number;
  baseTriangle?: number;
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageEXT[] | bigint;
  ppUsageCounts?: readonly MicromapUsageEXT[] | bigint;
  micromap?: Handle<"MicromapEXT">;
};
/** `VkPhysicalDeviceDisplacementMicromapFeaturesNV`. */
export type PhysicalDeviceDisplacementMicromapFeaturesNV = {
  next?: Record<string, never> | bigint;
  displacementMicromap?: boolean;
};
/** `VkPhysicalDeviceDisplacementMicromapPropertiesNV`. */
export type PhysicalDeviceDisplacementMicromapPropertiesNV = {
  next?: Record<string, never> | bigint;
  maxDisplacementMicromapSubdivisionLevel?: number;
};
/** `VkAccelerationStructureTrianglesDisplacementMicromapNV`. */
export type AccelerationStructureTrianglesDisplacementMicromapNV = {
  next?: Record<string, never> | bigint;
  displacementBiasAndScaleFormat?: C.Format;
  displacementVectorFormat?: C.Format;
  displacementBiasAndScaleBuffer?: DeviceOrHostAddressConstKHR;
  displacementBiasAndScaleStride?: number;
  displacementVectorBuffer?: DeviceOrHostAddressConstKHR;
  displacementVectorStride?: number;
  displacedMicromapPrimitiveFlags?: DeviceOrHostAddressConstKHR;
  displacedMicromapPrimitiveFlagsStride?: number;
  indexType?: C.IndexType;
  indexBuffer?: DeviceOrHostAddressConstKHR;
  indexStride?: number;
  baseTriangle?: number;
  usageCountsCount?: number;
  usageCounts?: readonly MicromapUsageEXT[] | bigint;
  ppUsageCounts?: readonly MicromapUsageEXT[] | bigint;
  micromap?: Handle<"MicromapEXT">;
};
/** `VkPipelinePropertiesIdentifierEXT`. */
export type PipelinePropertiesIdentifierEXT = {
  next?: Record<string, never> | bigint;
  pipelineIdentifier?: ArrayLike<number>;
};
/** `VkPhysicalDevicePipelinePropertiesFeaturesEXT`. */
export type PhysicalDevicePipelinePropertiesFeaturesEXT = {
  next?: Record<string, never> | bigint;
  pipelinePropertiesIdentifier?: boolean;
};
/** `VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD`. */
export type PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD = {
  next?: Record<string, never> | bigint;
  shaderEarlyAndLateFragmentTests?: boolean;
};
/** `VkExternalMemoryAcquireUnmodifiedEXT`. */
export type ExternalMemoryAcquireUnmodifiedEXT = {
  next?: Record<string, never> | bigint;
  acquireUnmodifiedMemory?: boolean;
};
/** `VkExportMetalObjectCreateInfoEXT`. */
export type ExportMetalObjectCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  exportObjectType?: C.ExportMetalObjectTypeEXT;
};
/** `VkExportMetalObjectsInfoEXT`. */
export type ExportMetalObjectsInfoEXT = {
  next?: { ExportMetalDeviceInfoEXT?: ExportMetalDeviceInfoEXT; ExportMetalCommandQueueInfoEXT?: ExportMetalCommandQueueInfoEXT | readonly ExportMetalCommandQueueInfoEXT[]; ExportMetalBufferInfoEXT?: ExportMetalBufferInfoEXT | readonly ExportMetalBufferInfoEXT[]; ExportMetalTextureInfoEXT?: ExportMetalTextureInfoEXT | readonly ExportMetalTextureInfoEXT[]; ExportMetalIOSurfaceInfoEXT?: ExportMetalIOSurfaceInfoEXT | readonly ExportMetalIOSurfaceInfoEXT[]; ExportMetalSharedEventInfoEXT?: ExportMetalSharedEventInfoEXT | readonly ExportMetalSharedEventInfoEXT[] } | bigint;
};
/** `VkExportMetalDeviceInfoEXT`. */
export type ExportMetalDeviceInfoEXT = {
  next?: Record<string, never> | bigint;
  mtlDevice?: bigint;
};
/** `VkExportMetalCommandQueueInfoEXT`. */
export type ExportMetalCommandQueueInfoEXT = {
  next?: Record<string, never> | bigint;
  queue?: Handle<"Queue">;
  mtlCommandQueue?: bigint;
};
/** `VkExportMetalBufferInfoEXT`. */
export type ExportMetalBufferInfoEXT = {
  next?: Record<string, never> | bigint;
  memory?: Handle<"DeviceMemory">;
  mtlBuffer?: bigint;
};
/** `VkImportMetalBufferInfoEXT`. */
export type ImportMetalBufferInfoEXT = {
  next?: Record<string, never> | bigint;
  mtlBuffer?: bigint;
};
/** `VkExportMetalTextureInfoEXT`. */
export type ExportMetalTextureInfoEXT = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
  imageView?: Handle<"ImageView">;
  bufferView?: Handle<"BufferView">;
  plane?: C.ImageAspect;
  mtlTexture?: bigint;
};
/** `VkImportMetalTextureInfoEXT`. */
export type ImportMetalTextureInfoEXT = {
  next?: Record<string, never> | bigint;
  plane?: C.ImageAspect;
  mtlTexture?: bigint;
};
/** `VkExportMetalIOSurfaceInfoEXT`. */
export type ExportMetalIOSurfaceInfoEXT = {
  next?: Record<string, never> | bigint;
  image?: Handle<"Image">;
  ioSurface?: bigint;
};
/** `VkImportMetalIOSurfaceInfoEXT`. */
export type ImportMetalIOSurfaceInfoEXT = {
  next?: Record<string, never> | bigint;
  ioSurface?: bigint;
};
/** `VkExportMetalSharedEventInfoEXT`. */
export type ExportMetalSharedEventInfoEXT = {
  next?: Record<string, never> | bigint;
  semaphore?: Handle<"Semaphore">;
  event?: Handle<"Event">;
  mtlSharedEvent?: bigint;
};
/** `VkImportMetalSharedEventInfoEXT`. */
export type ImportMetalSharedEventInfoEXT = {
  next?: Record<string, never> | bigint;
  mtlSharedEvent?: bigint;
};
/** `VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT`. */
export type PhysicalDeviceNonSeamlessCubeMapFeaturesEXT = {
  next?: Record<string, never> | bigint;
  nonSeamlessCubeMap?: boolean;
};
/** `VkPhysicalDevicePipelineRobustnessFeatures`. */
export type PhysicalDevicePipelineRobustnessFeatures = {
  next?: Record<string, never> | bigint;
  pipelineRobustness?: boolean;
};
/** `VkPipelineRobustnessCreateInfo`. */
export type PipelineRobustnessCreateInfo = {
  next?: Record<string, never> | bigint;
  storageBuffers?: C.PipelineRobustnessBufferBehavior;
  uniformBuffers?: C.PipelineRobustnessBufferBehavior;
  vertexInputs?: C.PipelineRobustnessBufferBehavior;
  images?: C.PipelineRobustnessImageBehavior;
};
/** `VkPhysicalDevicePipelineRobustnessProperties`. */
export type PhysicalDevicePipelineRobustnessProperties = {
  next?: Record<string, never> | bigint;
  defaultRobustnessStorageBuffers?: C.PipelineRobustnessBufferBehavior;
  defaultRobustnessUniformBuffers?: C.PipelineRobustnessBufferBehavior;
  defaultRobustnessVertexInputs?: C.PipelineRobustnessBufferBehavior;
  defaultRobustnessImages?: C.PipelineRobustnessImageBehavior;
};
/** `VkImageViewSampleWeightCreateInfoQCOM`. */
export type ImageViewSampleWeightCreateInfoQCOM = {
  next?: Record<string, never> | bigint;
  filterCenter?: Offset2D;
  filterSize?: Extent2D;
  numPhases?: number;
};
/** `VkPhysicalDeviceImageProcessingFeaturesQCOM`. */
export type PhysicalDeviceImageProcessingFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  textureSampleWeighted?: boolean;
  textureBoxFilter?: boolean;
  textureBlockMatch?: boolean;
};
/** `VkPhysicalDeviceImageProcessingPropertiesQCOM`. */
export type PhysicalDeviceImageProcessingPropertiesQCOM = {
  next?: Record<string, never> | bigint;
  maxWeightFilterPhases?: number;
  maxWeightFilterDimension?: Extent2D;
  maxBlockMatchRegion?: Extent2D;
  maxBoxFilterBlockSize?: Extent2D;
};
/** `VkPhysicalDeviceTilePropertiesFeaturesQCOM`. */
export type PhysicalDeviceTilePropertiesFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  tileProperties?: boolean;
};
/** `VkTilePropertiesQCOM`. */
export type TilePropertiesQCOM = {
  next?: Record<string, never> | bigint;
  tileSize?: Extent3D;
  apronSize?: Extent2D;
  origin?: Offset2D;
};
/** `VkPhysicalDeviceAmigoProfilingFeaturesSEC`. */
export type PhysicalDeviceAmigoProfilingFeaturesSEC = {
  next?: Record<string, never> | bigint;
  amigoProfiling?: boolean;
};
/** `VkAmigoProfilingSubmitInfoSEC`. */
export type AmigoProfilingSubmitInfoSEC = {
  next?: Record<string, never> | bigint;
  firstDrawTimestamp?: bigint;
  swapBufferTimestamp?: bigint;
};
/** `VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT`. */
export type PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT = {
  next?: Record<string, never> | bigint;
  attachmentFeedbackLoopLayout?: boolean;
};
/** `VkPhysicalDeviceAddressBindingReportFeaturesEXT`. */
export type PhysicalDeviceAddressBindingReportFeaturesEXT = {
  next?: Record<string, never> | bigint;
  reportAddressBinding?: boolean;
};
/** `VkDeviceAddressBindingCallbackDataEXT`. */
export type DeviceAddressBindingCallbackDataEXT = {
  next?: Record<string, never> | bigint;
  flags?: C.DeviceAddressBindingEXT;
  baseAddress?: bigint;
  size?: number;
  bindingType?: C.DeviceAddressBindingTypeEXT;
};
/** `VkPhysicalDeviceOpticalFlowFeaturesNV`. */
export type PhysicalDeviceOpticalFlowFeaturesNV = {
  next?: Record<string, never> | bigint;
  opticalFlow?: boolean;
};
/** `VkPhysicalDeviceOpticalFlowPropertiesNV`. */
export type PhysicalDeviceOpticalFlowPropertiesNV = {
  next?: Record<string, never> | bigint;
  supportedOutputGridSizes?: C.OpticalFlowGridSizeNV;
  supportedHintGridSizes?: C.OpticalFlowGridSizeNV;
  hintSupported?: boolean;
  costSupported?: boolean;
  bidirectionalFlowSupported?: boolean;
  globalFlowSupported?: boolean;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
  maxNumRegionsOfInterest?: number;
};
/** `VkOpticalFlowImageFormatInfoNV`. */
export type OpticalFlowImageFormatInfoNV = {
  next?: Record<string, never> | bigint;
  usage?: C.OpticalFlowUsageNV;
};
/** `VkOpticalFlowImageFormatPropertiesNV`. */
export type OpticalFlowImageFormatPropertiesNV = {
  next?: Record<string, never> | bigint;
  format?: C.Format;
};
/** `VkOpticalFlowSessionCreateInfoNV`. */
export type OpticalFlowSessionCreateInfoNV = {
  next?: { OpticalFlowSessionCreatePrivateDataInfoNV?: OpticalFlowSessionCreatePrivateDataInfoNV } | bigint;
  width?: number;
  height?: number;
  imageFormat?: C.Format;
  flowVectorFormat?: C.Format;
  costFormat?: C.Format;
  outputGridSize?: C.OpticalFlowGridSizeNV;
  hintGridSize?: C.OpticalFlowGridSizeNV;
  performanceLevel?: C.OpticalFlowPerformanceLevelNV;
  flags?: C.OpticalFlowSessionCreateNV;
};
/** `VkOpticalFlowSessionCreatePrivateDataInfoNV`. */
export type OpticalFlowSessionCreatePrivateDataInfoNV = {
  next?: Record<string, never> | bigint;
  id?: number;
  size?: number;
  privateData?: bigint;
};
/** `VkOpticalFlowExecuteInfoNV`. */
export type OpticalFlowExecuteInfoNV = {
  next?: Record<string, never> | bigint;
  flags?: C.OpticalFlowExecuteNV;
  regionCount?: number;
  regions?: readonly Rect2D[] | bigint;
};
/** `VkPhysicalDeviceFaultFeaturesEXT`. */
export type PhysicalDeviceFaultFeaturesEXT = {
  next?: Record<string, never> | bigint;
  deviceFault?: boolean;
  deviceFaultVendorBinary?: boolean;
};
/** `VkDeviceFaultAddressInfoEXT`. */
export type DeviceFaultAddressInfoEXT = {
  addressType?: C.DeviceFaultAddressTypeEXT;
  reportedAddress?: bigint;
  addressPrecision?: number;
};
/** `VkDeviceFaultVendorInfoEXT`. */
export type DeviceFaultVendorInfoEXT = {
  description?: string;
  vendorFaultCode?: bigint;
  vendorFaultData?: bigint;
};
/** `VkDeviceFaultCountsEXT`. */
export type DeviceFaultCountsEXT = {
  next?: Record<string, never> | bigint;
  addressInfoCount?: number;
  vendorInfoCount?: number;
  vendorBinarySize?: number;
};
/** `VkDeviceFaultInfoEXT`. */
export type DeviceFaultInfoEXT = {
  next?: Record<string, never> | bigint;
  description?: string;
  addressInfos?: DeviceFaultAddressInfoEXT | bigint;
  vendorInfos?: DeviceFaultVendorInfoEXT | bigint;
  vendorBinaryData?: bigint;
};
/** `VkDeviceFaultVendorBinaryHeaderVersionOneEXT`. */
export type DeviceFaultVendorBinaryHeaderVersionOneEXT = {
  headerSize?: number;
  headerVersion?: C.DeviceFaultVendorBinaryHeaderVersionEXT;
  vendorID?: number;
  deviceID?: number;
  driverVersion?: number;
  pipelineCacheUUID?: ArrayLike<number>;
  applicationNameOffset?: number;
  applicationVersion?: number;
  engineNameOffset?: number;
  engineVersion?: number;
  apiVersion?: number;
};
/** `VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT`. */
export type PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT = {
  next?: Record<string, never> | bigint;
  pipelineLibraryGroupHandles?: boolean;
};
/** `VkDepthBiasInfoEXT`. */
export type DepthBiasInfoEXT = {
  next?: { DepthBiasRepresentationInfoEXT?: DepthBiasRepresentationInfoEXT } | bigint;
  depthBiasConstantFactor?: number;
  depthBiasClamp?: number;
  depthBiasSlopeFactor?: number;
};
/** `VkDepthBiasRepresentationInfoEXT`. */
export type DepthBiasRepresentationInfoEXT = {
  next?: Record<string, never> | bigint;
  depthBiasRepresentation?: C.DepthBiasRepresentationEXT;
  depthBiasExact?: boolean;
};
/** `VkDecompressMemoryRegionNV`. */
export type DecompressMemoryRegionNV = {
  srcAddress?: bigint;
  dstAddress?: bigint;
  compressedSize?: number;
  decompressedSize?: number;
  decompressionMethod?: C.MemoryDecompressionMethodNV;
};
/** `VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM`. */
export type PhysicalDeviceShaderCoreBuiltinsPropertiesARM = {
  next?: Record<string, never> | bigint;
  shaderCoreMask?: bigint;
  shaderCoreCount?: number;
  shaderWarpsPerCore?: number;
};
/** `VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM`. */
export type PhysicalDeviceShaderCoreBuiltinsFeaturesARM = {
  next?: Record<string, never> | bigint;
  shaderCoreBuiltins?: boolean;
};
/** `VkFrameBoundaryEXT`. */
export type FrameBoundaryEXT = {
  next?: Record<string, never> | bigint;
  flags?: C.FrameBoundaryFlagsEXT;
  frameID?: bigint;
  imageCount?: number;
  images?: readonly Handle<"Image">[] | bigint;
  bufferCount?: number;
  buffers?: readonly Handle<"Buffer">[] | bigint;
  tagName?: bigint;
  tagSize?: number;
  tag?: ArrayBufferView | bigint;
};
/** `VkPhysicalDeviceFrameBoundaryFeaturesEXT`. */
export type PhysicalDeviceFrameBoundaryFeaturesEXT = {
  next?: Record<string, never> | bigint;
  frameBoundary?: boolean;
};
/** `VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT`. */
export type PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT = {
  next?: Record<string, never> | bigint;
  dynamicRenderingUnusedAttachments?: boolean;
};
/** `VkSurfacePresentModeEXT`. */
export type SurfacePresentModeEXT = {
  next?: Record<string, never> | bigint;
  presentMode?: C.PresentModeKHR;
};
/** `VkSurfacePresentScalingCapabilitiesEXT`. */
export type SurfacePresentScalingCapabilitiesEXT = {
  next?: Record<string, never> | bigint;
  supportedPresentScaling?: C.PresentScalingEXT;
  supportedPresentGravityX?: C.PresentGravityEXT;
  supportedPresentGravityY?: C.PresentGravityEXT;
  minScaledImageExtent?: Extent2D;
  maxScaledImageExtent?: Extent2D;
};
/** `VkSurfacePresentModeCompatibilityEXT`. */
export type SurfacePresentModeCompatibilityEXT = {
  next?: Record<string, never> | bigint;
  presentModeCount?: number;
  presentModes?: readonly C.PresentModeKHR[] | bigint;
};
/** `VkPhysicalDeviceSwapchainMaintenance1FeaturesEXT`. */
export type PhysicalDeviceSwapchainMaintenance1FeaturesEXT = {
  next?: Record<string, never> | bigint;
  swapchainMaintenance1?: boolean;
};
/** `VkSwapchainPresentFenceInfoEXT`. */
export type SwapchainPresentFenceInfoEXT = {
  next?: Record<string, never> | bigint;
  swapchainCount?: number;
  fences?: readonly Handle<"Fence">[] | bigint;
};
/** `VkSwapchainPresentModesCreateInfoEXT`. */
export type SwapchainPresentModesCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  presentModeCount?: number;
  presentModes?: readonly C.PresentModeKHR[] | bigint;
};
/** `VkSwapchainPresentModeInfoEXT`. */
export type SwapchainPresentModeInfoEXT = {
  next?: Record<string, never> | bigint;
  swapchainCount?: number;
  presentModes?: readonly C.PresentModeKHR[] | bigint;
};
/** `VkSwapchainPresentScalingCreateInfoEXT`. */
export type SwapchainPresentScalingCreateInfoEXT = {
  next?: Record<string, never> | bigint;
  scalingBehavior?: C.PresentScalingEXT;
  presentGravityX?: C.PresentGravityEXT;
  presentGravityY?: C.PresentGravityEXT;
};
/** `VkReleaseSwapchainImagesInfoEXT`. */
export type ReleaseSwapchainImagesInfoEXT = {
  next?: Record<string, never> | bigint;
  swapchain?: Handle<"SwapchainKHR">;
  imageIndexCount?: number;
  imageIndices?: ArrayLike<number> | bigint;
};
/** `VkPhysicalDeviceDepthBiasControlFeaturesEXT`. */
export type PhysicalDeviceDepthBiasControlFeaturesEXT = {
  next?: Record<string, never> | bigint;
  depthBiasControl?: boolean;
  leastRepresentableValueForceUnormRepresentation?: boolean;
  floatRepresentation?: boolean;
  depthBiasExact?: boolean;
};
/** `VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV`. */
export type PhysicalDeviceRayTracingInvocationReorderFeaturesNV = {
  next?: Record<string, never> | bigint;
  rayTracingInvocationReorder?: boolean;
};
/** `VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV`. */
export type PhysicalDeviceRayTracingInvocationReorderPropertiesNV = {
  next?: Record<string, never> | bigint;
  rayTracingInvocationReorderReorderingHint?: C.RayTracingInvocationReorderModeNV;
};
/** `VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV`. */
export type PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV = {
  next?: Record<string, never> | bigint;
  extendedSparseAddressSpace?: boolean;
};
/** `VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV`. */
export type PhysicalDeviceExtendedSparseAddressSpacePropertiesNV = {
  next?: Record<string, never> | bigint;
  extendedSparseAddressSpaceSize?: number;
  extendedSparseImageUsageFlags?: C.ImageUsage;
  extendedSparseBufferUsageFlags?: C.BufferUsage;
};
/** `VkDirectDriverLoadingInfoLUNARG`. */
export type DirectDriverLoadingInfoLUNARG = {
  next?: Record<string, never> | bigint;
  flags?: number;
  pfnGetInstanceProcAddr?: bigint;
};
/** `VkDirectDriverLoadingListLUNARG`. */
export type DirectDriverLoadingListLUNARG = {
  next?: Record<string, never> | bigint;
  mode?: C.DirectDriverLoadingModeLUNARG;
  driverCount?: number;
  drivers?: readonly DirectDriverLoadingInfoLUNARG[] | bigint;
};
/** `VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM`. */
export type PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  multiviewPerViewViewports?: boolean;
};
/** `VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR`. */
export type PhysicalDeviceRayTracingPositionFetchFeaturesKHR = {
  next?: Record<string, never> | bigint;
  rayTracingPositionFetch?: boolean;
};
/** `VkDeviceImageSubresourceInfo`. */
export type DeviceImageSubresourceInfo = {
  next?: Record<string, never> | bigint;
  createInfo?: ImageCreateInfo | bigint;
  subresource?: ImageSubresource2 | bigint;
};
/** `VkPhysicalDeviceShaderCorePropertiesARM`. */
export type PhysicalDeviceShaderCorePropertiesARM = {
  next?: Record<string, never> | bigint;
  pixelRate?: number;
  texelRate?: number;
  fmaRate?: number;
};
/** `VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM`. */
export type PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  multiviewPerViewRenderAreas?: boolean;
};
/** `VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM`. */
export type MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM = {
  next?: Record<string, never> | bigint;
  perViewRenderAreaCount?: number;
  perViewRenderAreas?: readonly Rect2D[] | bigint;
};
/** `VkQueryLowLatencySupportNV`. */
export type QueryLowLatencySupportNV = {
  next?: Record<string, never> | bigint;
  queriedLowLatencyData?: bigint;
};
/** `VkMemoryMapInfo`. */
export type MemoryMapInfo = {
  next?: { MemoryMapPlacedInfoEXT?: MemoryMapPlacedInfoEXT } | bigint;
  flags?: C.MemoryMap;
  memory?: Handle<"DeviceMemory">;
  offset?: number;
  size?: number;
};
/** `VkMemoryUnmapInfo`. */
export type MemoryUnmapInfo = {
  next?: Record<string, never> | bigint;
  flags?: C.MemoryUnmap;
  memory?: Handle<"DeviceMemory">;
};
/** `VkPhysicalDeviceShaderObjectFeaturesEXT`. */
export type PhysicalDeviceShaderObjectFeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderObject?: boolean;
};
/** `VkPhysicalDeviceShaderObjectPropertiesEXT`. */
export type PhysicalDeviceShaderObjectPropertiesEXT = {
  next?: Record<string, never> | bigint;
  shaderBinaryUUID?: ArrayLike<number>;
  shaderBinaryVersion?: number;
};
/** `VkShaderCreateInfoEXT`. */
export type ShaderCreateInfoEXT = {
  next?: { ValidationFeaturesEXT?: ValidationFeaturesEXT; PipelineShaderStageRequiredSubgroupSizeCreateInfo?: PipelineShaderStageRequiredSubgroupSizeCreateInfo; PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT?: PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT; ShaderRequiredSubgroupSizeCreateInfoEXT?: ShaderRequiredSubgroupSizeCreateInfoEXT } | bigint;
  flags?: C.ShaderCreateEXT;
  stage?: C.ShaderStage;
  nextStage?: C.ShaderStage;
  codeType?: C.ShaderCodeTypeEXT;
  codeSize?: number;
  code?: ArrayBufferView | bigint;
  name?: string;
  setLayoutCount?: number;
  setLayouts?: readonly Handle<"DescriptorSetLayout">[] | bigint;
  pushConstantRangeCount?: number;
  pushConstantRanges?: readonly PushConstantRange[] | bigint;
  specializationInfo?: SpecializationInfo | bigint;
};
/** `VkPhysicalDeviceShaderTileImageFeaturesEXT`. */
export type PhysicalDeviceShaderTileImageFeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderTileImageColorReadAccess?: boolean;
  shaderTileImageDepthReadAccess?: boolean;
  shaderTileImageStencilReadAccess?: boolean;
};
/** `VkPhysicalDeviceShaderTileImagePropertiesEXT`. */
export type PhysicalDeviceShaderTileImagePropertiesEXT = {
  next?: Record<string, never> | bigint;
  shaderTileImageCoherentReadAccelerated?: boolean;
  shaderTileImageReadSampleFromPixelRateInvocation?: boolean;
  shaderTileImageReadFromHelperInvocation?: boolean;
};
/** `VkImportScreenBufferInfoQNX`. */
export type ImportScreenBufferInfoQNX = {
  next?: Record<string, never> | bigint;
  buffer?: bigint;
};
/** `VkScreenBufferPropertiesQNX`. */
export type ScreenBufferPropertiesQNX = {
  next?: { ScreenBufferFormatPropertiesQNX?: ScreenBufferFormatPropertiesQNX } | bigint;
  allocationSize?: number;
  memoryTypeBits?: number;
};
/** `VkScreenBufferFormatPropertiesQNX`. */
export type ScreenBufferFormatPropertiesQNX = {
  next?: Record<string, never> | bigint;
  format?: C.Format;
  externalFormat?: bigint;
  screenUsage?: bigint;
  formatFeatures?: C.FormatFeature;
  samplerYcbcrConversionComponents?: ComponentMapping;
  suggestedYcbcrModel?: C.SamplerYcbcrModelConversion;
  suggestedYcbcrRange?: C.SamplerYcbcrRange;
  suggestedXChromaOffset?: C.ChromaLocation;
  suggestedYChromaOffset?: C.ChromaLocation;
};
/** `VkExternalFormatQNX`. */
export type ExternalFormatQNX = {
  next?: Record<string, never> | bigint;
  externalFormat?: bigint;
};
/** `VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX`. */
export type PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX = {
  next?: Record<string, never> | bigint;
  screenBufferImport?: boolean;
};
/** `VkPhysicalDeviceCooperativeMatrixFeaturesKHR`. */
export type PhysicalDeviceCooperativeMatrixFeaturesKHR = {
  next?: Record<string, never> | bigint;
  cooperativeMatrix?: boolean;
  cooperativeMatrixRobustBufferAccess?: boolean;
};
/** `VkCooperativeMatrixPropertiesKHR`. */
export type CooperativeMatrixPropertiesKHR = {
  next?: Record<string, never> | bigint;
  MSize?: number;
  NSize?: number;
  KSize?: number;
  AType?: C.ComponentTypeKHR;
  BType?: C.ComponentTypeKHR;
  CType?: C.ComponentTypeKHR;
  ResultType?: C.ComponentTypeKHR;
  saturatingAccumulation?: boolean;
  scope?: C.ScopeKHR;
};
/** `VkPhysicalDeviceCooperativeMatrixPropertiesKHR`. */
export type PhysicalDeviceCooperativeMatrixPropertiesKHR = {
  next?: Record<string, never> | bigint;
  cooperativeMatrixSupportedStages?: C.ShaderStage;
};
/** `VkPhysicalDeviceShaderEnqueuePropertiesAMDX`. */
export type PhysicalDeviceShaderEnqueuePropertiesAMDX = {
  next?: Record<string, never> | bigint;
  maxExecutionGraphDepth?: number;
  maxExecutionGraphShaderOutputNodes?: number;
  maxExecutionGraphShaderPayloadSize?: number;
  maxExecutionGraphShaderPayloadCount?: number;
  executionGraphDispatchAddressAlignment?: number;
  maxExecutionGraphWorkgroupCount?: ArrayLike<number>;
  maxExecutionGraphWorkgroups?: number;
};
/** `VkPhysicalDeviceShaderEnqueueFeaturesAMDX`. */
export type PhysicalDeviceShaderEnqueueFeaturesAMDX = {
  next?: Record<string, never> | bigint;
  shaderEnqueue?: boolean;
  shaderMeshEnqueue?: boolean;
};
/** `VkExecutionGraphPipelineCreateInfoAMDX`. */
export type ExecutionGraphPipelineCreateInfoAMDX = {
  next?: { PipelineCreationFeedbackCreateInfo?: PipelineCreationFeedbackCreateInfo; PipelineCompilerControlCreateInfoAMD?: PipelineCompilerControlCreateInfoAMD; PipelineCreationFeedbackCreateInfoEXT?: PipelineCreationFeedbackCreateInfoEXT } | bigint;
  flags?: C.PipelineCreate;
  stageCount?: number;
  stages?: readonly PipelineShaderStageCreateInfo[] | bigint;
  libraryInfo?: PipelineLibraryCreateInfoKHR | bigint;
  layout?: Handle<"PipelineLayout">;
  basePipelineHandle?: Handle<"Pipeline">;
  basePipelineIndex?: number;
};
/** `VkPipelineShaderStageNodeCreateInfoAMDX`. */
export type PipelineShaderStageNodeCreateInfoAMDX = {
  next?: Record<string, never> | bigint;
  name?: string;
  index?: number;
};
/** `VkExecutionGraphPipelineScratchSizeAMDX`. */
export type ExecutionGraphPipelineScratchSizeAMDX = {
  next?: Record<string, never> | bigint;
  minSize?: number;
  maxSize?: number;
  sizeGranularity?: number;
};
/** `VkDispatchGraphInfoAMDX`. */
export type DispatchGraphInfoAMDX = {
  nodeIndex?: number;
  payloadCount?: number;
  payloads?: DeviceOrHostAddressConstAMDX;
  payloadStride?: bigint;
};
/** `VkDispatchGraphCountInfoAMDX`. */
export type DispatchGraphCountInfoAMDX = {
  count?: number;
  infos?: DeviceOrHostAddressConstAMDX;
  stride?: bigint;
};
/** `VkPhysicalDeviceAntiLagFeaturesAMD`. */
export type PhysicalDeviceAntiLagFeaturesAMD = {
  next?: Record<string, never> | bigint;
  antiLag?: boolean;
};
/** `VkAntiLagDataAMD`. */
export type AntiLagDataAMD = {
  next?: Record<string, never> | bigint;
  mode?: C.AntiLagModeAMD;
  maxFPS?: number;
  presentationInfo?: AntiLagPresentationInfoAMD | bigint;
};
/** `VkAntiLagPresentationInfoAMD`. */
export type AntiLagPresentationInfoAMD = {
  next?: Record<string, never> | bigint;
  stage?: C.AntiLagStageAMD;
  frameIndex?: bigint;
};
/** `VkBindMemoryStatus`. */
export type BindMemoryStatus = {
  next?: Record<string, never> | bigint;
  result?: C.Result | bigint;
};
/** `VkBindDescriptorSetsInfo`. */
export type BindDescriptorSetsInfo = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  stageFlags?: C.ShaderStage;
  layout?: Handle<"PipelineLayout">;
  firstSet?: number;
  descriptorSetCount?: number;
  descriptorSets?: readonly Handle<"DescriptorSet">[] | bigint;
  dynamicOffsetCount?: number;
  dynamicOffsets?: ArrayLike<number> | bigint;
};
/** `VkPushConstantsInfo`. */
export type PushConstantsInfo = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  layout?: Handle<"PipelineLayout">;
  stageFlags?: C.ShaderStage;
  offset?: number;
  size?: number;
  values?: ArrayBufferView | bigint;
};
/** `VkPushDescriptorSetInfo`. */
export type PushDescriptorSetInfo = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  stageFlags?: C.ShaderStage;
  layout?: Handle<"PipelineLayout">;
  set?: number;
  descriptorWriteCount?: number;
  descriptorWrites?: readonly WriteDescriptorSet[] | bigint;
};
/** `VkPushDescriptorSetWithTemplateInfo`. */
export type PushDescriptorSetWithTemplateInfo = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  descriptorUpdateTemplate?: Handle<"DescriptorUpdateTemplate">;
  layout?: Handle<"PipelineLayout">;
  set?: number;
  data?: bigint;
};
/** `VkSetDescriptorBufferOffsetsInfoEXT`. */
export type SetDescriptorBufferOffsetsInfoEXT = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  stageFlags?: C.ShaderStage;
  layout?: Handle<"PipelineLayout">;
  firstSet?: number;
  setCount?: number;
  bufferIndices?: ArrayLike<number> | bigint;
  offsets?: ArrayLike<number> | bigint;
};
/** `VkBindDescriptorBufferEmbeddedSamplersInfoEXT`. */
export type BindDescriptorBufferEmbeddedSamplersInfoEXT = {
  next?: { PipelineLayoutCreateInfo?: PipelineLayoutCreateInfo } | bigint;
  stageFlags?: C.ShaderStage;
  layout?: Handle<"PipelineLayout">;
  set?: number;
};
/** `VkPhysicalDeviceCubicClampFeaturesQCOM`. */
export type PhysicalDeviceCubicClampFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  cubicRangeClamp?: boolean;
};
/** `VkPhysicalDeviceYcbcrDegammaFeaturesQCOM`. */
export type PhysicalDeviceYcbcrDegammaFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  ycbcrDegamma?: boolean;
};
/** `VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM`. */
export type SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM = {
  next?: Record<string, never> | bigint;
  enableYDegamma?: boolean;
  enableCbCrDegamma?: boolean;
};
/** `VkPhysicalDeviceCubicWeightsFeaturesQCOM`. */
export type PhysicalDeviceCubicWeightsFeaturesQCOM = {
  next?: Record<string, never> | bigint;
  selectableCubicWeights?: boolean;
};
/** `VkSamplerCubicWeightsCreateInfoQCOM`. */
export type SamplerCubicWeightsCreateInfoQCOM = {
  next?: Record<string, never> | bigint;
  cubicWeights?: C.CubicFilterWeightsQCOM;
};
/** `VkBlitImageCubicWeightsInfoQCOM`. */
export type BlitImageCubicWeightsInfoQCOM = {
  next?: Record<string, never> | bigint;
  cubicWeights?: C.CubicFilterWeightsQCOM;
};
/** `VkPhysicalDeviceImageProcessing2FeaturesQCOM`. */
export type PhysicalDeviceImageProcessing2FeaturesQCOM = {
  next?: Record<string, never> | bigint;
  textureBlockMatch2?: boolean;
};
/** `VkPhysicalDeviceImageProcessing2PropertiesQCOM`. */
export type PhysicalDeviceImageProcessing2PropertiesQCOM = {
  next?: Record<string, never> | bigint;
  maxBlockMatchWindow?: Extent2D;
};
/** `VkSamplerBlockMatchWindowCreateInfoQCOM`. */
export type SamplerBlockMatchWindowCreateInfoQCOM = {
  next?: Record<string, never> | bigint;
  windowExtent?: Extent2D;
  windowCompareMode?: C.BlockMatchWindowCompareModeQCOM;
};
/** `VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV`. */
export type PhysicalDeviceDescriptorPoolOverallocationFeaturesNV = {
  next?: Record<string, never> | bigint;
  descriptorPoolOverallocation?: boolean;
};
/** `VkPhysicalDeviceLayeredDriverPropertiesMSFT`. */
export type PhysicalDeviceLayeredDriverPropertiesMSFT = {
  next?: Record<string, never> | bigint;
  underlyingAPI?: C.LayeredDriverUnderlyingApiMSFT;
};
/** `VkPhysicalDevicePerStageDescriptorSetFeaturesNV`. */
export type PhysicalDevicePerStageDescriptorSetFeaturesNV = {
  next?: Record<string, never> | bigint;
  perStageDescriptorSet?: boolean;
  dynamicPipelineLayout?: boolean;
};
/** `VkPhysicalDeviceExternalFormatResolveFeaturesANDROID`. */
export type PhysicalDeviceExternalFormatResolveFeaturesANDROID = {
  next?: Record<string, never> | bigint;
  externalFormatResolve?: boolean;
};
/** `VkPhysicalDeviceExternalFormatResolvePropertiesANDROID`. */
export type PhysicalDeviceExternalFormatResolvePropertiesANDROID = {
  next?: Record<string, never> | bigint;
  nullColorAttachmentWithExternalFormatResolve?: boolean;
  externalFormatResolveChromaOffsetX?: C.ChromaLocation;
  externalFormatResolveChromaOffsetY?: C.ChromaLocation;
};
/** `VkAndroidHardwareBufferFormatResolvePropertiesANDROID`. */
export type AndroidHardwareBufferFormatResolvePropertiesANDROID = {
  next?: Record<string, never> | bigint;
  colorAttachmentFormat?: C.Format;
};
/** `VkLatencySleepModeInfoNV`. */
export type LatencySleepModeInfoNV = {
  next?: Record<string, never> | bigint;
  lowLatencyMode?: boolean;
  lowLatencyBoost?: boolean;
  minimumIntervalUs?: number;
};
/** `VkLatencySleepInfoNV`. */
export type LatencySleepInfoNV = {
  next?: Record<string, never> | bigint;
  signalSemaphore?: Handle<"Semaphore">;
  value?: bigint;
};
/** `VkSetLatencyMarkerInfoNV`. */
export type SetLatencyMarkerInfoNV = {
  next?: Record<string, never> | bigint;
  presentID?: bigint;
  marker?: C.LatencyMarkerNV;
};
/** `VkGetLatencyMarkerInfoNV`. */
export type GetLatencyMarkerInfoNV = {
  next?: Record<string, never> | bigint;
  timingCount?: number;
  timings?: readonly LatencyTimingsFrameReportNV[] | bigint;
};
/** `VkLatencyTimingsFrameReportNV`. */
export type LatencyTimingsFrameReportNV = {
  next?: Record<string, never> | bigint;
  presentID?: bigint;
  inputSampleTimeUs?: bigint;
  simStartTimeUs?: bigint;
  simEndTimeUs?: bigint;
  renderSubmitStartTimeUs?: bigint;
  renderSubmitEndTimeUs?: bigint;
  presentStartTimeUs?: bigint;
  presentEndTimeUs?: bigint;
  driverStartTimeUs?: bigint;
  driverEndTimeUs?: bigint;
  osRenderQueueStartTimeUs?: bigint;
  osRenderQueueEndTimeUs?: bigint;
  gpuRenderStartTimeUs?: bigint;
  gpuRenderEndTimeUs?: bigint;
};
/** `VkOutOfBandQueueTypeInfoNV`. */
export type OutOfBandQueueTypeInfoNV = {
  next?: Record<string, never> | bigint;
  queueType?: C.OutOfBandQueueTypeNV;
};
/** `VkLatencySubmissionPresentIdNV`. */
export type LatencySubmissionPresentIdNV = {
  next?: Record<string, never> | bigint;
  presentID?: bigint;
};
/** `VkSwapchainLatencyCreateInfoNV`. */
export type SwapchainLatencyCreateInfoNV = {
  next?: Record<string, never> | bigint;
  latencyModeEnable?: boolean;
};
/** `VkLatencySurfaceCapabilitiesNV`. */
export type LatencySurfaceCapabilitiesNV = {
  next?: Record<string, never> | bigint;
  presentModeCount?: number;
  presentModes?: readonly C.PresentModeKHR[] | bigint;
};
/** `VkPhysicalDeviceCudaKernelLaunchFeaturesNV`. */
export type PhysicalDeviceCudaKernelLaunchFeaturesNV = {
  next?: Record<string, never> | bigint;
  cudaKernelLaunchFeatures?: boolean;
};
/** `VkPhysicalDeviceCudaKernelLaunchPropertiesNV`. */
export type PhysicalDeviceCudaKernelLaunchPropertiesNV = {
  next?: Record<string, never> | bigint;
  computeCapabilityMinor?: number;
  computeCapabilityMajor?: number;
};
/** `VkDeviceQueueShaderCoreControlCreateInfoARM`. */
export type DeviceQueueShaderCoreControlCreateInfoARM = {
  next?: Record<string, never> | bigint;
  shaderCoreCount?: number;
};
/** `VkPhysicalDeviceSchedulingControlsFeaturesARM`. */
export type PhysicalDeviceSchedulingControlsFeaturesARM = {
  next?: Record<string, never> | bigint;
  schedulingControls?: boolean;
};
/** `VkPhysicalDeviceSchedulingControlsPropertiesARM`. */
export type PhysicalDeviceSchedulingControlsPropertiesARM = {
  next?: Record<string, never> | bigint;
  schedulingControlsFlags?: C.PhysicalDeviceSchedulingControlsARM;
};
/** `VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG`. */
export type PhysicalDeviceRelaxedLineRasterizationFeaturesIMG = {
  next?: Record<string, never> | bigint;
  relaxedLineRasterization?: boolean;
};
/** `VkPhysicalDeviceRenderPassStripedFeaturesARM`. */
export type PhysicalDeviceRenderPassStripedFeaturesARM = {
  next?: Record<string, never> | bigint;
  renderPassStriped?: boolean;
};
/** `VkPhysicalDeviceRenderPassStripedPropertiesARM`. */
export type PhysicalDeviceRenderPassStripedPropertiesARM = {
  next?: Record<string, never> | bigint;
  renderPassStripeGranularity?: Extent2D;
  maxRenderPassStripes?: number;
};
/** `VkRenderPassStripeInfoARM`. */
export type RenderPassStripeInfoARM = {
  next?: Record<string, never> | bigint;
  stripeArea?: Rect2D;
};
/** `VkRenderPassStripeBeginInfoARM`. */
export type RenderPassStripeBeginInfoARM = {
  next?: Record<string, never> | bigint;
  stripeInfoCount?: number;
  stripeInfos?: readonly RenderPassStripeInfoARM[] | bigint;
};
/** `VkRenderPassStripeSubmitInfoARM`. */
export type RenderPassStripeSubmitInfoARM = {
  next?: Record<string, never> | bigint;
  stripeSemaphoreInfoCount?: number;
  stripeSemaphoreInfos?: readonly SemaphoreSubmitInfo[] | bigint;
};
/** `VkPhysicalDevicePipelineOpacityMicromapFeaturesARM`. */
export type PhysicalDevicePipelineOpacityMicromapFeaturesARM = {
  next?: Record<string, never> | bigint;
  pipelineOpacityMicromap?: boolean;
};
/** `VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR`. */
export type PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR = {
  next?: Record<string, never> | bigint;
  shaderMaximalReconvergence?: boolean;
};
/** `VkPhysicalDeviceShaderSubgroupRotateFeatures`. */
export type PhysicalDeviceShaderSubgroupRotateFeatures = {
  next?: Record<string, never> | bigint;
  shaderSubgroupRotate?: boolean;
  shaderSubgroupRotateClustered?: boolean;
};
/** `VkPhysicalDeviceShaderExpectAssumeFeatures`. */
export type PhysicalDeviceShaderExpectAssumeFeatures = {
  next?: Record<string, never> | bigint;
  shaderExpectAssume?: boolean;
};
/** `VkPhysicalDeviceShaderFloatControls2Features`. */
export type PhysicalDeviceShaderFloatControls2Features = {
  next?: Record<string, never> | bigint;
  shaderFloatControls2?: boolean;
};
/** `VkPhysicalDeviceDynamicRenderingLocalReadFeatures`. */
export type PhysicalDeviceDynamicRenderingLocalReadFeatures = {
  next?: Record<string, never> | bigint;
  dynamicRenderingLocalRead?: boolean;
};
/** `VkRenderingAttachmentLocationInfo`. */
export type RenderingAttachmentLocationInfo = {
  next?: Record<string, never> | bigint;
  colorAttachmentCount?: number;
  colorAttachmentLocations?: ArrayLike<number> | bigint;
};
/** `VkRenderingInputAttachmentIndexInfo`. */
export type RenderingInputAttachmentIndexInfo = {
  next?: Record<string, never> | bigint;
  colorAttachmentCount?: number;
  colorAttachmentInputIndices?: ArrayLike<number> | bigint;
  depthInputAttachmentIndex?: number | bigint;
  stencilInputAttachmentIndex?: number | bigint;
};
/** `VkPhysicalDeviceShaderQuadControlFeaturesKHR`. */
export type PhysicalDeviceShaderQuadControlFeaturesKHR = {
  next?: Record<string, never> | bigint;
  shaderQuadControl?: boolean;
};
/** `VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV`. */
export type PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV = {
  next?: Record<string, never> | bigint;
  shaderFloat16VectorAtomics?: boolean;
};
/** `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`. */
export type PhysicalDeviceMapMemoryPlacedFeaturesEXT = {
  next?: Record<string, never> | bigint;
  memoryMapPlaced?: boolean;
  memoryMapRangePlaced?: boolean;
  memoryUnmapReserve?: boolean;
};
/** `VkPhysicalDeviceMapMemoryPlacedPropertiesEXT`. */
export type PhysicalDeviceMapMemoryPlacedPropertiesEXT = {
  next?: Record<string, never> | bigint;
  minPlacedMemoryMapAlignment?: number;
};
/** `VkMemoryMapPlacedInfoEXT`. */
export type MemoryMapPlacedInfoEXT = {
  next?: Record<string, never> | bigint;
  placedAddress?: bigint;
};
/** `VkPhysicalDeviceRawAccessChainsFeaturesNV`. */
export type PhysicalDeviceRawAccessChainsFeaturesNV = {
  next?: Record<string, never> | bigint;
  shaderRawAccessChains?: boolean;
};
/** `VkPhysicalDeviceCommandBufferInheritanceFeaturesNV`. */
export type PhysicalDeviceCommandBufferInheritanceFeaturesNV = {
  next?: Record<string, never> | bigint;
  commandBufferInheritance?: boolean;
};
/** `VkPhysicalDeviceImageAlignmentControlFeaturesMESA`. */
export type PhysicalDeviceImageAlignmentControlFeaturesMESA = {
  next?: Record<string, never> | bigint;
  imageAlignmentControl?: boolean;
};
/** `VkPhysicalDeviceImageAlignmentControlPropertiesMESA`. */
export type PhysicalDeviceImageAlignmentControlPropertiesMESA = {
  next?: Record<string, never> | bigint;
  supportedImageAlignmentMask?: number;
};
/** `VkImageAlignmentControlCreateInfoMESA`. */
export type ImageAlignmentControlCreateInfoMESA = {
  next?: Record<string, never> | bigint;
  maximumRequestedAlignment?: number;
};
/** `VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT`. */
export type PhysicalDeviceShaderReplicatedCompositesFeaturesEXT = {
  next?: Record<string, never> | bigint;
  shaderReplicatedComposites?: boolean;
};
/** `VkPhysicalDevicePresentModeFifoLatestReadyFeaturesEXT`. */
export type PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT = {
  next?: Record<string, never> | bigint;
  presentModeFifoLatestReady?: boolean;
};
/** `VkDepthClampRangeEXT`. */
export type DepthClampRangeEXT = {
  minDepthClamp?: number;
  maxDepthClamp?: number;
};
/** `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`. */
export type PhysicalDeviceCooperativeMatrix2FeaturesNV = {
  next?: Record<string, never> | bigint;
  cooperativeMatrixWorkgroupScope?: boolean;
  cooperativeMatrixFlexibleDimensions?: boolean;
  cooperativeMatrixReductions?: boolean;
  cooperativeMatrixConversions?: boolean;
  cooperativeMatrixPerElementOperations?: boolean;
  cooperativeMatrixTensorAddressing?: boolean;
  cooperativeMatrixBlockLoads?: boolean;
};
/** `VkPhysicalDeviceCooperativeMatrix2PropertiesNV`. */
export type PhysicalDeviceCooperativeMatrix2PropertiesNV = {
  next?: Record<string, never> | bigint;
  cooperativeMatrixWorkgroupScopeMaxWorkgroupSize?: number;
  cooperativeMatrixFlexibleDimensionsMaxDimension?: number;
  cooperativeMatrixWorkgroupScopeReservedSharedMemory?: number;
};
/** `VkCooperativeMatrixFlexibleDimensionsPropertiesNV`. */
export type CooperativeMatrixFlexibleDimensionsPropertiesNV = {
  next?: Record<string, never> | bigint;
  MGranularity?: number;
  NGranularity?: number;
  KGranularity?: number;
  AType?: C.ComponentTypeKHR;
  BType?: C.ComponentTypeKHR;
  CType?: C.ComponentTypeKHR;
  ResultType?: C.ComponentTypeKHR;
  saturatingAccumulation?: boolean;
  scope?: C.ScopeKHR;
  workgroupInvocations?: number;
};
/** `VkPhysicalDeviceHdrVividFeaturesHUAWEI`. */
export type PhysicalDeviceHdrVividFeaturesHUAWEI = {
  next?: Record<string, never> | bigint;
  hdrVivid?: boolean;
};
/** `VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT`. */
export type PhysicalDeviceVertexAttributeRobustnessFeaturesEXT = {
  next?: Record<string, never> | bigint;
  vertexAttributeRobustness?: boolean;
};
/** `VkPhysicalDeviceDepthClampZeroOneFeaturesKHR`. */
export type PhysicalDeviceDepthClampZeroOneFeaturesKHR = {
  next?: Record<string, never> | bigint;
  depthClampZeroOne?: boolean;
};
/** `VkPhysicalDeviceCooperativeVectorFeaturesNV`. */
export type PhysicalDeviceCooperativeVectorFeaturesNV = {
  next?: Record<string, never> | bigint;
  cooperativeVector?: boolean;
  cooperativeVectorTraining?: boolean;
};
/** `VkCooperativeVectorPropertiesNV`. */
export type CooperativeVectorPropertiesNV = {
  next?: Record<string, never> | bigint;
  inputType?: C.ComponentTypeKHR;
  inputInterpretation?: C.ComponentTypeKHR;
  matrixInterpretation?: C.ComponentTypeKHR;
  biasInterpretation?: C.ComponentTypeKHR;
  resultType?: C.ComponentTypeKHR;
  transpose?: boolean;
};
/** `VkPhysicalDeviceCooperativeVectorPropertiesNV`. */
export type PhysicalDeviceCooperativeVectorPropertiesNV = {
  next?: Record<string, never> | bigint;
  cooperativeVectorSupportedStages?: C.ShaderStage;
  cooperativeVectorTrainingFloat16Accumulation?: boolean;
  cooperativeVectorTrainingFloat32Accumulation?: boolean;
  maxCooperativeVectorComponents?: number;
};
/** `VkConvertCooperativeVectorMatrixInfoNV`. */
export type ConvertCooperativeVectorMatrixInfoNV = {
  next?: Record<string, never> | bigint;
  srcSize?: number;
  srcData?: DeviceOrHostAddressConstKHR;
  dstSize?: number | bigint;
  dstData?: DeviceOrHostAddressKHR;
  srcComponentType?: C.ComponentTypeKHR;
  dstComponentType?: C.ComponentTypeKHR;
  numRows?: number;
  numColumns?: number;
  srcLayout?: C.CooperativeVectorMatrixLayoutNV;
  srcStride?: number;
  dstLayout?: C.CooperativeVectorMatrixLayoutNV;
  dstStride?: number;
};
/** `VkSetPresentConfigNV`. */
export type SetPresentConfigNV = {
  next?: Record<string, never> | bigint;
  numFramesPerBatch?: number;
  presentConfigFeedback?: number;
};
/** `VkPhysicalDevicePresentMeteringFeaturesNV`. */
export type PhysicalDevicePresentMeteringFeaturesNV = {
  next?: Record<string, never> | bigint;
  presentMetering?: boolean;
};
/** `VkBufferUsageFlags2CreateInfoKHR`. */
export type BufferUsageFlags2CreateInfoKHR = BufferUsageFlags2CreateInfo;
/** `VkPipelineCreateFlags2CreateInfoKHR`. */
export type PipelineCreateFlags2CreateInfoKHR = PipelineCreateFlags2CreateInfo;
/** `VkDevicePrivateDataCreateInfoEXT`. */
export type DevicePrivateDataCreateInfoEXT = DevicePrivateDataCreateInfo;
/** `VkPrivateDataSlotCreateInfoEXT`. */
export type PrivateDataSlotCreateInfoEXT = PrivateDataSlotCreateInfo;
/** `VkPhysicalDevicePrivateDataFeaturesEXT`. */
export type PhysicalDevicePrivateDataFeaturesEXT = PhysicalDevicePrivateDataFeatures;
/** `VkPhysicalDeviceFeatures2KHR`. */
export type PhysicalDeviceFeatures2KHR = PhysicalDeviceFeatures2;
/** `VkPhysicalDeviceProperties2KHR`. */
export type PhysicalDeviceProperties2KHR = PhysicalDeviceProperties2;
/** `VkFormatProperties2KHR`. */
export type FormatProperties2KHR = FormatProperties2;
/** `VkImageFormatProperties2KHR`. */
export type ImageFormatProperties2KHR = ImageFormatProperties2;
/** `VkPhysicalDeviceImageFormatInfo2KHR`. */
export type PhysicalDeviceImageFormatInfo2KHR = PhysicalDeviceImageFormatInfo2;
/** `VkQueueFamilyProperties2KHR`. */
export type QueueFamilyProperties2KHR = QueueFamilyProperties2;
/** `VkPhysicalDeviceMemoryProperties2KHR`. */
export type PhysicalDeviceMemoryProperties2KHR = PhysicalDeviceMemoryProperties2;
/** `VkSparseImageFormatProperties2KHR`. */
export type SparseImageFormatProperties2KHR = SparseImageFormatProperties2;
/** `VkPhysicalDeviceSparseImageFormatInfo2KHR`. */
export type PhysicalDeviceSparseImageFormatInfo2KHR = PhysicalDeviceSparseImageFormatInfo2;
/** `VkPhysicalDevicePushDescriptorPropertiesKHR`. */
export type PhysicalDevicePushDescriptorPropertiesKHR = PhysicalDevicePushDescriptorProperties;
/** `VkConformanceVersionKHR`. */
export type ConformanceVersionKHR = ConformanceVersion;
/** `VkPhysicalDeviceDriverPropertiesKHR`. */
export type PhysicalDeviceDriverPropertiesKHR = PhysicalDeviceDriverProperties;
/** `VkPhysicalDeviceVariablePointersFeaturesKHR`. */
export type PhysicalDeviceVariablePointersFeaturesKHR = PhysicalDeviceVariablePointersFeatures;
/** `VkPhysicalDeviceVariablePointerFeaturesKHR`. */
export type PhysicalDeviceVariablePointerFeaturesKHR = PhysicalDeviceVariablePointersFeatures;
/** `VkPhysicalDeviceVariablePointerFeatures`. */
export type PhysicalDeviceVariablePointerFeatures = PhysicalDeviceVariablePointersFeatures;
/** `VkExternalMemoryPropertiesKHR`. */
export type ExternalMemoryPropertiesKHR = ExternalMemoryProperties;
/** `VkPhysicalDeviceExternalImageFormatInfoKHR`. */
export type PhysicalDeviceExternalImageFormatInfoKHR = PhysicalDeviceExternalImageFormatInfo;
/** `VkExternalImageFormatPropertiesKHR`. */
export type ExternalImageFormatPropertiesKHR = ExternalImageFormatProperties;
/** `VkPhysicalDeviceExternalBufferInfoKHR`. */
export type PhysicalDeviceExternalBufferInfoKHR = PhysicalDeviceExternalBufferInfo;
/** `VkExternalBufferPropertiesKHR`. */
export type ExternalBufferPropertiesKHR = ExternalBufferProperties;
/** `VkPhysicalDeviceIDPropertiesKHR`. */
export type PhysicalDeviceIDPropertiesKHR = PhysicalDeviceIDProperties;
/** `VkExternalMemoryImageCreateInfoKHR`. */
export type ExternalMemoryImageCreateInfoKHR = ExternalMemoryImageCreateInfo;
/** `VkExternalMemoryBufferCreateInfoKHR`. */
export type ExternalMemoryBufferCreateInfoKHR = ExternalMemoryBufferCreateInfo;
/** `VkExportMemoryAllocateInfoKHR`. */
export type ExportMemoryAllocateInfoKHR = ExportMemoryAllocateInfo;
/** `VkPhysicalDeviceExternalSemaphoreInfoKHR`. */
export type PhysicalDeviceExternalSemaphoreInfoKHR = PhysicalDeviceExternalSemaphoreInfo;
/** `VkExternalSemaphorePropertiesKHR`. */
export type ExternalSemaphorePropertiesKHR = ExternalSemaphoreProperties;
/** `VkExportSemaphoreCreateInfoKHR`. */
export type ExportSemaphoreCreateInfoKHR = ExportSemaphoreCreateInfo;
/** `VkPhysicalDeviceExternalFenceInfoKHR`. */
export type PhysicalDeviceExternalFenceInfoKHR = PhysicalDeviceExternalFenceInfo;
/** `VkExternalFencePropertiesKHR`. */
export type ExternalFencePropertiesKHR = ExternalFenceProperties;
/** `VkExportFenceCreateInfoKHR`. */
export type ExportFenceCreateInfoKHR = ExportFenceCreateInfo;
/** `VkPhysicalDeviceMultiviewFeaturesKHR`. */
export type PhysicalDeviceMultiviewFeaturesKHR = PhysicalDeviceMultiviewFeatures;
/** `VkPhysicalDeviceMultiviewPropertiesKHR`. */
export type PhysicalDeviceMultiviewPropertiesKHR = PhysicalDeviceMultiviewProperties;
/** `VkRenderPassMultiviewCreateInfoKHR`. */
export type RenderPassMultiviewCreateInfoKHR = RenderPassMultiviewCreateInfo;
/** `VkPhysicalDeviceGroupPropertiesKHR`. */
export type PhysicalDeviceGroupPropertiesKHR = PhysicalDeviceGroupProperties;
/** `VkMemoryAllocateFlagsInfoKHR`. */
export type MemoryAllocateFlagsInfoKHR = MemoryAllocateFlagsInfo;
/** `VkBindBufferMemoryInfoKHR`. */
export type BindBufferMemoryInfoKHR = BindBufferMemoryInfo;
/** `VkBindBufferMemoryDeviceGroupInfoKHR`. */
export type BindBufferMemoryDeviceGroupInfoKHR = BindBufferMemoryDeviceGroupInfo;
/** `VkBindImageMemoryInfoKHR`. */
export type BindImageMemoryInfoKHR = BindImageMemoryInfo;
/** `VkBindImageMemoryDeviceGroupInfoKHR`. */
export type BindImageMemoryDeviceGroupInfoKHR = BindImageMemoryDeviceGroupInfo;
/** `VkDeviceGroupRenderPassBeginInfoKHR`. */
export type DeviceGroupRenderPassBeginInfoKHR = DeviceGroupRenderPassBeginInfo;
/** `VkDeviceGroupCommandBufferBeginInfoKHR`. */
export type DeviceGroupCommandBufferBeginInfoKHR = DeviceGroupCommandBufferBeginInfo;
/** `VkDeviceGroupSubmitInfoKHR`. */
export type DeviceGroupSubmitInfoKHR = DeviceGroupSubmitInfo;
/** `VkDeviceGroupBindSparseInfoKHR`. */
export type DeviceGroupBindSparseInfoKHR = DeviceGroupBindSparseInfo;
/** `VkDeviceGroupDeviceCreateInfoKHR`. */
export type DeviceGroupDeviceCreateInfoKHR = DeviceGroupDeviceCreateInfo;
/** `VkDescriptorUpdateTemplateEntryKHR`. */
export type DescriptorUpdateTemplateEntryKHR = DescriptorUpdateTemplateEntry;
/** `VkDescriptorUpdateTemplateCreateInfoKHR`. */
export type DescriptorUpdateTemplateCreateInfoKHR = DescriptorUpdateTemplateCreateInfo;
/** `VkInputAttachmentAspectReferenceKHR`. */
export type InputAttachmentAspectReferenceKHR = InputAttachmentAspectReference;
/** `VkRenderPassInputAttachmentAspectCreateInfoKHR`. */
export type RenderPassInputAttachmentAspectCreateInfoKHR = RenderPassInputAttachmentAspectCreateInfo;
/** `VkPhysicalDevice16BitStorageFeaturesKHR`. */
export type PhysicalDevice16BitStorageFeaturesKHR = PhysicalDevice16BitStorageFeatures;
/** `VkPhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR`. */
export type PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR = PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
/** `VkBufferMemoryRequirementsInfo2KHR`. */
export type BufferMemoryRequirementsInfo2KHR = BufferMemoryRequirementsInfo2;
/** `VkDeviceBufferMemoryRequirementsKHR`. */
export type DeviceBufferMemoryRequirementsKHR = DeviceBufferMemoryRequirements;
/** `VkImageMemoryRequirementsInfo2KHR`. */
export type ImageMemoryRequirementsInfo2KHR = ImageMemoryRequirementsInfo2;
/** `VkImageSparseMemoryRequirementsInfo2KHR`. */
export type ImageSparseMemoryRequirementsInfo2KHR = ImageSparseMemoryRequirementsInfo2;
/** `VkDeviceImageMemoryRequirementsKHR`. */
export type DeviceImageMemoryRequirementsKHR = DeviceImageMemoryRequirements;
/** `VkMemoryRequirements2KHR`. */
export type MemoryRequirements2KHR = MemoryRequirements2;
/** `VkSparseImageMemoryRequirements2KHR`. */
export type SparseImageMemoryRequirements2KHR = SparseImageMemoryRequirements2;
/** `VkPhysicalDevicePointClippingPropertiesKHR`. */
export type PhysicalDevicePointClippingPropertiesKHR = PhysicalDevicePointClippingProperties;
/** `VkMemoryDedicatedRequirementsKHR`. */
export type MemoryDedicatedRequirementsKHR = MemoryDedicatedRequirements;
/** `VkMemoryDedicatedAllocateInfoKHR`. */
export type MemoryDedicatedAllocateInfoKHR = MemoryDedicatedAllocateInfo;
/** `VkImageViewUsageCreateInfoKHR`. */
export type ImageViewUsageCreateInfoKHR = ImageViewUsageCreateInfo;
/** `VkPipelineTessellationDomainOriginStateCreateInfoKHR`. */
export type PipelineTessellationDomainOriginStateCreateInfoKHR = PipelineTessellationDomainOriginStateCreateInfo;
/** `VkSamplerYcbcrConversionInfoKHR`. */
export type SamplerYcbcrConversionInfoKHR = SamplerYcbcrConversionInfo;
/** `VkSamplerYcbcrConversionCreateInfoKHR`. */
export type SamplerYcbcrConversionCreateInfoKHR = SamplerYcbcrConversionCreateInfo;
/** `VkBindImagePlaneMemoryInfoKHR`. */
export type BindImagePlaneMemoryInfoKHR = BindImagePlaneMemoryInfo;
/** `VkImagePlaneMemoryRequirementsInfoKHR`. */
export type ImagePlaneMemoryRequirementsInfoKHR = ImagePlaneMemoryRequirementsInfo;
/** `VkPhysicalDeviceSamplerYcbcrConversionFeaturesKHR`. */
export type PhysicalDeviceSamplerYcbcrConversionFeaturesKHR = PhysicalDeviceSamplerYcbcrConversionFeatures;
/** `VkSamplerYcbcrConversionImageFormatPropertiesKHR`. */
export type SamplerYcbcrConversionImageFormatPropertiesKHR = SamplerYcbcrConversionImageFormatProperties;
/** `VkPhysicalDeviceSamplerFilterMinmaxPropertiesEXT`. */
export type PhysicalDeviceSamplerFilterMinmaxPropertiesEXT = PhysicalDeviceSamplerFilterMinmaxProperties;
/** `VkSamplerReductionModeCreateInfoEXT`. */
export type SamplerReductionModeCreateInfoEXT = SamplerReductionModeCreateInfo;
/** `VkPhysicalDeviceInlineUniformBlockFeaturesEXT`. */
export type PhysicalDeviceInlineUniformBlockFeaturesEXT = PhysicalDeviceInlineUniformBlockFeatures;
/** `VkPhysicalDeviceInlineUniformBlockPropertiesEXT`. */
export type PhysicalDeviceInlineUniformBlockPropertiesEXT = PhysicalDeviceInlineUniformBlockProperties;
/** `VkWriteDescriptorSetInlineUniformBlockEXT`. */
export type WriteDescriptorSetInlineUniformBlockEXT = WriteDescriptorSetInlineUniformBlock;
/** `VkDescriptorPoolInlineUniformBlockCreateInfoEXT`. */
export type DescriptorPoolInlineUniformBlockCreateInfoEXT = DescriptorPoolInlineUniformBlockCreateInfo;
/** `VkImageFormatListCreateInfoKHR`. */
export type ImageFormatListCreateInfoKHR = ImageFormatListCreateInfo;
/** `VkPhysicalDeviceMaintenance3PropertiesKHR`. */
export type PhysicalDeviceMaintenance3PropertiesKHR = PhysicalDeviceMaintenance3Properties;
/** `VkPhysicalDeviceMaintenance4FeaturesKHR`. */
export type PhysicalDeviceMaintenance4FeaturesKHR = PhysicalDeviceMaintenance4Features;
/** `VkPhysicalDeviceMaintenance4PropertiesKHR`. */
export type PhysicalDeviceMaintenance4PropertiesKHR = PhysicalDeviceMaintenance4Properties;
/** `VkPhysicalDeviceMaintenance5FeaturesKHR`. */
export type PhysicalDeviceMaintenance5FeaturesKHR = PhysicalDeviceMaintenance5Features;
/** `VkPhysicalDeviceMaintenance5PropertiesKHR`. */
export type PhysicalDeviceMaintenance5PropertiesKHR = PhysicalDeviceMaintenance5Properties;
/** `VkPhysicalDeviceMaintenance6FeaturesKHR`. */
export type PhysicalDeviceMaintenance6FeaturesKHR = PhysicalDeviceMaintenance6Features;
/** `VkPhysicalDeviceMaintenance6PropertiesKHR`. */
export type PhysicalDeviceMaintenance6PropertiesKHR = PhysicalDeviceMaintenance6Properties;
/** `VkRenderingAreaInfoKHR`. */
export type RenderingAreaInfoKHR = RenderingAreaInfo;
/** `VkDescriptorSetLayoutSupportKHR`. */
export type DescriptorSetLayoutSupportKHR = DescriptorSetLayoutSupport;
/** `VkPhysicalDeviceShaderDrawParameterFeatures`. */
export type PhysicalDeviceShaderDrawParameterFeatures = PhysicalDeviceShaderDrawParametersFeatures;
/** `VkPhysicalDeviceShaderFloat16Int8FeaturesKHR`. */
export type PhysicalDeviceShaderFloat16Int8FeaturesKHR = PhysicalDeviceShaderFloat16Int8Features;
/** `VkPhysicalDeviceFloat16Int8FeaturesKHR`. */
export type PhysicalDeviceFloat16Int8FeaturesKHR = PhysicalDeviceShaderFloat16Int8Features;
/** `VkPhysicalDeviceFloatControlsPropertiesKHR`. */
export type PhysicalDeviceFloatControlsPropertiesKHR = PhysicalDeviceFloatControlsProperties;
/** `VkPhysicalDeviceHostQueryResetFeaturesEXT`. */
export type PhysicalDeviceHostQueryResetFeaturesEXT = PhysicalDeviceHostQueryResetFeatures;
/** `VkDeviceQueueGlobalPriorityCreateInfoKHR`. */
export type DeviceQueueGlobalPriorityCreateInfoKHR = DeviceQueueGlobalPriorityCreateInfo;
/** `VkDeviceQueueGlobalPriorityCreateInfoEXT`. */
export type DeviceQueueGlobalPriorityCreateInfoEXT = DeviceQueueGlobalPriorityCreateInfo;
/** `VkPhysicalDeviceGlobalPriorityQueryFeaturesKHR`. */
export type PhysicalDeviceGlobalPriorityQueryFeaturesKHR = PhysicalDeviceGlobalPriorityQueryFeatures;
/** `VkPhysicalDeviceGlobalPriorityQueryFeaturesEXT`. */
export type PhysicalDeviceGlobalPriorityQueryFeaturesEXT = PhysicalDeviceGlobalPriorityQueryFeatures;
/** `VkQueueFamilyGlobalPriorityPropertiesKHR`. */
export type QueueFamilyGlobalPriorityPropertiesKHR = QueueFamilyGlobalPriorityProperties;
/** `VkQueueFamilyGlobalPriorityPropertiesEXT`. */
export type QueueFamilyGlobalPriorityPropertiesEXT = QueueFamilyGlobalPriorityProperties;
/** `VkCalibratedTimestampInfoEXT`. */
export type CalibratedTimestampInfoEXT = CalibratedTimestampInfoKHR;
/** `VkPhysicalDeviceDescriptorIndexingFeaturesEXT`. */
export type PhysicalDeviceDescriptorIndexingFeaturesEXT = PhysicalDeviceDescriptorIndexingFeatures;
/** `VkPhysicalDeviceDescriptorIndexingPropertiesEXT`. */
export type PhysicalDeviceDescriptorIndexingPropertiesEXT = PhysicalDeviceDescriptorIndexingProperties;
/** `VkDescriptorSetLayoutBindingFlagsCreateInfoEXT`. */
export type DescriptorSetLayoutBindingFlagsCreateInfoEXT = DescriptorSetLayoutBindingFlagsCreateInfo;
/** `VkDescriptorSetVariableDescriptorCountAllocateInfoEXT`. */
export type DescriptorSetVariableDescriptorCountAllocateInfoEXT = DescriptorSetVariableDescriptorCountAllocateInfo;
/** `VkDescriptorSetVariableDescriptorCountLayoutSupportEXT`. */
export type DescriptorSetVariableDescriptorCountLayoutSupportEXT = DescriptorSetVariableDescriptorCountLayoutSupport;
/** `VkAttachmentDescription2KHR`. */
export type AttachmentDescription2KHR = AttachmentDescription2;
/** `VkAttachmentReference2KHR`. */
export type AttachmentReference2KHR = AttachmentReference2;
/** `VkSubpassDescription2KHR`. */
export type SubpassDescription2KHR = SubpassDescription2;
/** `VkSubpassDependency2KHR`. */
export type SubpassDependency2KHR = SubpassDependency2;
/** `VkRenderPassCreateInfo2KHR`. */
export type RenderPassCreateInfo2KHR = RenderPassCreateInfo2;
/** `VkSubpassBeginInfoKHR`. */
export type SubpassBeginInfoKHR = SubpassBeginInfo;
/** `VkSubpassEndInfoKHR`. */
export type SubpassEndInfoKHR = SubpassEndInfo;
/** `VkPhysicalDeviceTimelineSemaphoreFeaturesKHR`. */
export type PhysicalDeviceTimelineSemaphoreFeaturesKHR = PhysicalDeviceTimelineSemaphoreFeatures;
/** `VkPhysicalDeviceTimelineSemaphorePropertiesKHR`. */
export type PhysicalDeviceTimelineSemaphorePropertiesKHR = PhysicalDeviceTimelineSemaphoreProperties;
/** `VkSemaphoreTypeCreateInfoKHR`. */
export type SemaphoreTypeCreateInfoKHR = SemaphoreTypeCreateInfo;
/** `VkTimelineSemaphoreSubmitInfoKHR`. */
export type TimelineSemaphoreSubmitInfoKHR = TimelineSemaphoreSubmitInfo;
/** `VkSemaphoreWaitInfoKHR`. */
export type SemaphoreWaitInfoKHR = SemaphoreWaitInfo;
/** `VkSemaphoreSignalInfoKHR`. */
export type SemaphoreSignalInfoKHR = SemaphoreSignalInfo;
/** `VkVertexInputBindingDivisorDescriptionKHR`. */
export type VertexInputBindingDivisorDescriptionKHR = VertexInputBindingDivisorDescription;
/** `VkVertexInputBindingDivisorDescriptionEXT`. */
export type VertexInputBindingDivisorDescriptionEXT = VertexInputBindingDivisorDescription;
/** `VkPipelineVertexInputDivisorStateCreateInfoKHR`. */
export type PipelineVertexInputDivisorStateCreateInfoKHR = PipelineVertexInputDivisorStateCreateInfo;
/** `VkPipelineVertexInputDivisorStateCreateInfoEXT`. */
export type PipelineVertexInputDivisorStateCreateInfoEXT = PipelineVertexInputDivisorStateCreateInfo;
/** `VkPhysicalDeviceVertexAttributeDivisorPropertiesKHR`. */
export type PhysicalDeviceVertexAttributeDivisorPropertiesKHR = PhysicalDeviceVertexAttributeDivisorProperties;
/** `VkPhysicalDevice8BitStorageFeaturesKHR`. */
export type PhysicalDevice8BitStorageFeaturesKHR = PhysicalDevice8BitStorageFeatures;
/** `VkPhysicalDeviceVulkanMemoryModelFeaturesKHR`. */
export type PhysicalDeviceVulkanMemoryModelFeaturesKHR = PhysicalDeviceVulkanMemoryModelFeatures;
/** `VkPhysicalDeviceShaderAtomicInt64FeaturesKHR`. */
export type PhysicalDeviceShaderAtomicInt64FeaturesKHR = PhysicalDeviceShaderAtomicInt64Features;
/** `VkPhysicalDeviceVertexAttributeDivisorFeaturesKHR`. */
export type PhysicalDeviceVertexAttributeDivisorFeaturesKHR = PhysicalDeviceVertexAttributeDivisorFeatures;
/** `VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT`. */
export type PhysicalDeviceVertexAttributeDivisorFeaturesEXT = PhysicalDeviceVertexAttributeDivisorFeatures;
/** `VkPhysicalDeviceDepthStencilResolvePropertiesKHR`. */
export type PhysicalDeviceDepthStencilResolvePropertiesKHR = PhysicalDeviceDepthStencilResolveProperties;
/** `VkSubpassDescriptionDepthStencilResolveKHR`. */
export type SubpassDescriptionDepthStencilResolveKHR = SubpassDescriptionDepthStencilResolve;
/** `VkPhysicalDeviceComputeShaderDerivativesFeaturesNV`. */
export type PhysicalDeviceComputeShaderDerivativesFeaturesNV = PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
/** `VkPhysicalDeviceFragmentShaderBarycentricFeaturesNV`. */
export type PhysicalDeviceFragmentShaderBarycentricFeaturesNV = PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
/** `VkImageStencilUsageCreateInfoEXT`. */
export type ImageStencilUsageCreateInfoEXT = ImageStencilUsageCreateInfo;
/** `VkPhysicalDeviceScalarBlockLayoutFeaturesEXT`. */
export type PhysicalDeviceScalarBlockLayoutFeaturesEXT = PhysicalDeviceScalarBlockLayoutFeatures;
/** `VkPhysicalDeviceUniformBufferStandardLayoutFeaturesKHR`. */
export type PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR = PhysicalDeviceUniformBufferStandardLayoutFeatures;
/** `VkPhysicalDeviceBufferDeviceAddressFeaturesKHR`. */
export type PhysicalDeviceBufferDeviceAddressFeaturesKHR = PhysicalDeviceBufferDeviceAddressFeatures;
/** `VkPhysicalDeviceBufferAddressFeaturesEXT`. */
export type PhysicalDeviceBufferAddressFeaturesEXT = PhysicalDeviceBufferDeviceAddressFeaturesEXT;
/** `VkBufferDeviceAddressInfoKHR`. */
export type BufferDeviceAddressInfoKHR = BufferDeviceAddressInfo;
/** `VkBufferDeviceAddressInfoEXT`. */
export type BufferDeviceAddressInfoEXT = BufferDeviceAddressInfo;
/** `VkBufferOpaqueCaptureAddressCreateInfoKHR`. */
export type BufferOpaqueCaptureAddressCreateInfoKHR = BufferOpaqueCaptureAddressCreateInfo;
/** `VkPhysicalDeviceImagelessFramebufferFeaturesKHR`. */
export type PhysicalDeviceImagelessFramebufferFeaturesKHR = PhysicalDeviceImagelessFramebufferFeatures;
/** `VkFramebufferAttachmentsCreateInfoKHR`. */
export type FramebufferAttachmentsCreateInfoKHR = FramebufferAttachmentsCreateInfo;
/** `VkFramebufferAttachmentImageInfoKHR`. */
export type FramebufferAttachmentImageInfoKHR = FramebufferAttachmentImageInfo;
/** `VkRenderPassAttachmentBeginInfoKHR`. */
export type RenderPassAttachmentBeginInfoKHR = RenderPassAttachmentBeginInfo;
/** `VkPhysicalDeviceTextureCompressionASTCHDRFeaturesEXT`. */
export type PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT = PhysicalDeviceTextureCompressionASTCHDRFeatures;
/** `VkPipelineCreationFeedbackEXT`. */
export type PipelineCreationFeedbackEXT = PipelineCreationFeedback;
/** `VkPipelineCreationFeedbackCreateInfoEXT`. */
export type PipelineCreationFeedbackCreateInfoEXT = PipelineCreationFeedbackCreateInfo;
/** `VkQueryPoolCreateInfoINTEL`. */
export type QueryPoolCreateInfoINTEL = QueryPoolPerformanceQueryCreateInfoINTEL;
/** `VkPhysicalDeviceIndexTypeUint8FeaturesKHR`. */
export type PhysicalDeviceIndexTypeUint8FeaturesKHR = PhysicalDeviceIndexTypeUint8Features;
/** `VkPhysicalDeviceIndexTypeUint8FeaturesEXT`. */
export type PhysicalDeviceIndexTypeUint8FeaturesEXT = PhysicalDeviceIndexTypeUint8Features;
/** `VkPhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR`. */
export type PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR = PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
/** `VkAttachmentReferenceStencilLayoutKHR`. */
export type AttachmentReferenceStencilLayoutKHR = AttachmentReferenceStencilLayout;
/** `VkAttachmentDescriptionStencilLayoutKHR`. */
export type AttachmentDescriptionStencilLayoutKHR = AttachmentDescriptionStencilLayout;
/** `VkPipelineInfoEXT`. */
export type PipelineInfoEXT = PipelineInfoKHR;
/** `VkPhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT`. */
export type PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT = PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
/** `VkPhysicalDeviceTexelBufferAlignmentPropertiesEXT`. */
export type PhysicalDeviceTexelBufferAlignmentPropertiesEXT = PhysicalDeviceTexelBufferAlignmentProperties;
/** `VkPhysicalDeviceSubgroupSizeControlFeaturesEXT`. */
export type PhysicalDeviceSubgroupSizeControlFeaturesEXT = PhysicalDeviceSubgroupSizeControlFeatures;
/** `VkPhysicalDeviceSubgroupSizeControlPropertiesEXT`. */
export type PhysicalDeviceSubgroupSizeControlPropertiesEXT = PhysicalDeviceSubgroupSizeControlProperties;
/** `VkPipelineShaderStageRequiredSubgroupSizeCreateInfoEXT`. */
export type PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT = PipelineShaderStageRequiredSubgroupSizeCreateInfo;
/** `VkShaderRequiredSubgroupSizeCreateInfoEXT`. */
export type ShaderRequiredSubgroupSizeCreateInfoEXT = PipelineShaderStageRequiredSubgroupSizeCreateInfo;
/** `VkMemoryOpaqueCaptureAddressAllocateInfoKHR`. */
export type MemoryOpaqueCaptureAddressAllocateInfoKHR = MemoryOpaqueCaptureAddressAllocateInfo;
/** `VkDeviceMemoryOpaqueCaptureAddressInfoKHR`. */
export type DeviceMemoryOpaqueCaptureAddressInfoKHR = DeviceMemoryOpaqueCaptureAddressInfo;
/** `VkPhysicalDeviceLineRasterizationFeaturesKHR`. */
export type PhysicalDeviceLineRasterizationFeaturesKHR = PhysicalDeviceLineRasterizationFeatures;
/** `VkPhysicalDeviceLineRasterizationFeaturesEXT`. */
export type PhysicalDeviceLineRasterizationFeaturesEXT = PhysicalDeviceLineRasterizationFeatures;
/** `VkPhysicalDeviceLineRasterizationPropertiesKHR`. */
export type PhysicalDeviceLineRasterizationPropertiesKHR = PhysicalDeviceLineRasterizationProperties;
/** `VkPhysicalDeviceLineRasterizationPropertiesEXT`. */
export type PhysicalDeviceLineRasterizationPropertiesEXT = PhysicalDeviceLineRasterizationProperties;
/** `VkPipelineRasterizationLineStateCreateInfoKHR`. */
export type PipelineRasterizationLineStateCreateInfoKHR = PipelineRasterizationLineStateCreateInfo;
/** `VkPipelineRasterizationLineStateCreateInfoEXT`. */
export type PipelineRasterizationLineStateCreateInfoEXT = PipelineRasterizationLineStateCreateInfo;
/** `VkPhysicalDevicePipelineCreationCacheControlFeaturesEXT`. */
export type PhysicalDevicePipelineCreationCacheControlFeaturesEXT = PhysicalDevicePipelineCreationCacheControlFeatures;
/** `VkPhysicalDeviceToolPropertiesEXT`. */
export type PhysicalDeviceToolPropertiesEXT = PhysicalDeviceToolProperties;
/** `VkAabbPositionsNV`. */
export type AabbPositionsNV = AabbPositionsKHR;
/** `VkTransformMatrixNV`. */
export type TransformMatrixNV = TransformMatrixKHR;
/** `VkAccelerationStructureInstanceNV`. */
export type AccelerationStructureInstanceNV = AccelerationStructureInstanceKHR;
/** `VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR`. */
export type PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR = PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
/** `VkPhysicalDeviceImageRobustnessFeaturesEXT`. */
export type PhysicalDeviceImageRobustnessFeaturesEXT = PhysicalDeviceImageRobustnessFeatures;
/** `VkBufferCopy2KHR`. */
export type BufferCopy2KHR = BufferCopy2;
/** `VkImageCopy2KHR`. */
export type ImageCopy2KHR = ImageCopy2;
/** `VkImageBlit2KHR`. */
export type ImageBlit2KHR = ImageBlit2;
/** `VkBufferImageCopy2KHR`. */
export type BufferImageCopy2KHR = BufferImageCopy2;
/** `VkImageResolve2KHR`. */
export type ImageResolve2KHR = ImageResolve2;
/** `VkCopyBufferInfo2KHR`. */
export type CopyBufferInfo2KHR = CopyBufferInfo2;
/** `VkCopyImageInfo2KHR`. */
export type CopyImageInfo2KHR = CopyImageInfo2;
/** `VkBlitImageInfo2KHR`. */
export type BlitImageInfo2KHR = BlitImageInfo2;
/** `VkCopyBufferToImageInfo2KHR`. */
export type CopyBufferToImageInfo2KHR = CopyBufferToImageInfo2;
/** `VkCopyImageToBufferInfo2KHR`. */
export type CopyImageToBufferInfo2KHR = CopyImageToBufferInfo2;
/** `VkResolveImageInfo2KHR`. */
export type ResolveImageInfo2KHR = ResolveImageInfo2;
/** `VkPhysicalDeviceShaderTerminateInvocationFeaturesKHR`. */
export type PhysicalDeviceShaderTerminateInvocationFeaturesKHR = PhysicalDeviceShaderTerminateInvocationFeatures;
/** `VkPhysicalDeviceMutableDescriptorTypeFeaturesVALVE`. */
export type PhysicalDeviceMutableDescriptorTypeFeaturesVALVE = PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
/** `VkMutableDescriptorTypeListVALVE`. */
export type MutableDescriptorTypeListVALVE = MutableDescriptorTypeListEXT;
/** `VkMutableDescriptorTypeCreateInfoVALVE`. */
export type MutableDescriptorTypeCreateInfoVALVE = MutableDescriptorTypeCreateInfoEXT;
/** `VkMemoryBarrier2KHR`. */
export type MemoryBarrier2KHR = MemoryBarrier2;
/** `VkImageMemoryBarrier2KHR`. */
export type ImageMemoryBarrier2KHR = ImageMemoryBarrier2;
/** `VkBufferMemoryBarrier2KHR`. */
export type BufferMemoryBarrier2KHR = BufferMemoryBarrier2;
/** `VkDependencyInfoKHR`. */
export type DependencyInfoKHR = DependencyInfo;
/** `VkSemaphoreSubmitInfoKHR`. */
export type SemaphoreSubmitInfoKHR = SemaphoreSubmitInfo;
/** `VkCommandBufferSubmitInfoKHR`. */
export type CommandBufferSubmitInfoKHR = CommandBufferSubmitInfo;
/** `VkSubmitInfo2KHR`. */
export type SubmitInfo2KHR = SubmitInfo2;
/** `VkPhysicalDeviceSynchronization2FeaturesKHR`. */
export type PhysicalDeviceSynchronization2FeaturesKHR = PhysicalDeviceSynchronization2Features;
/** `VkPhysicalDeviceHostImageCopyFeaturesEXT`. */
export type PhysicalDeviceHostImageCopyFeaturesEXT = PhysicalDeviceHostImageCopyFeatures;
/** `VkPhysicalDeviceHostImageCopyPropertiesEXT`. */
export type PhysicalDeviceHostImageCopyPropertiesEXT = PhysicalDeviceHostImageCopyProperties;
/** `VkMemoryToImageCopyEXT`. */
export type MemoryToImageCopyEXT = MemoryToImageCopy;
/** `VkImageToMemoryCopyEXT`. */
export type ImageToMemoryCopyEXT = ImageToMemoryCopy;
/** `VkCopyMemoryToImageInfoEXT`. */
export type CopyMemoryToImageInfoEXT = CopyMemoryToImageInfo;
/** `VkCopyImageToMemoryInfoEXT`. */
export type CopyImageToMemoryInfoEXT = CopyImageToMemoryInfo;
/** `VkCopyImageToImageInfoEXT`. */
export type CopyImageToImageInfoEXT = CopyImageToImageInfo;
/** `VkHostImageLayoutTransitionInfoEXT`. */
export type HostImageLayoutTransitionInfoEXT = HostImageLayoutTransitionInfo;
/** `VkSubresourceHostMemcpySizeEXT`. */
export type SubresourceHostMemcpySizeEXT = SubresourceHostMemcpySize;
/** `VkHostImageCopyDevicePerformanceQueryEXT`. */
export type HostImageCopyDevicePerformanceQueryEXT = HostImageCopyDevicePerformanceQuery;
/** `VkPhysicalDevicePipelineProtectedAccessFeaturesEXT`. */
export type PhysicalDevicePipelineProtectedAccessFeaturesEXT = PhysicalDevicePipelineProtectedAccessFeatures;
/** `VkPhysicalDeviceShaderIntegerDotProductFeaturesKHR`. */
export type PhysicalDeviceShaderIntegerDotProductFeaturesKHR = PhysicalDeviceShaderIntegerDotProductFeatures;
/** `VkPhysicalDeviceShaderIntegerDotProductPropertiesKHR`. */
export type PhysicalDeviceShaderIntegerDotProductPropertiesKHR = PhysicalDeviceShaderIntegerDotProductProperties;
/** `VkFormatProperties3KHR`. */
export type FormatProperties3KHR = FormatProperties3;
/** `VkPipelineRenderingCreateInfoKHR`. */
export type PipelineRenderingCreateInfoKHR = PipelineRenderingCreateInfo;
/** `VkRenderingInfoKHR`. */
export type RenderingInfoKHR = RenderingInfo;
/** `VkRenderingAttachmentInfoKHR`. */
export type RenderingAttachmentInfoKHR = RenderingAttachmentInfo;
/** `VkPhysicalDeviceDynamicRenderingFeaturesKHR`. */
export type PhysicalDeviceDynamicRenderingFeaturesKHR = PhysicalDeviceDynamicRenderingFeatures;
/** `VkCommandBufferInheritanceRenderingInfoKHR`. */
export type CommandBufferInheritanceRenderingInfoKHR = CommandBufferInheritanceRenderingInfo;
/** `VkAttachmentSampleCountInfoNV`. */
export type AttachmentSampleCountInfoNV = AttachmentSampleCountInfoAMD;
/** `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM`. */
export type PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM = PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
/** `VkImageSubresource2KHR`. */
export type ImageSubresource2KHR = ImageSubresource2;
/** `VkImageSubresource2EXT`. */
export type ImageSubresource2EXT = ImageSubresource2;
/** `VkSubresourceLayout2KHR`. */
export type SubresourceLayout2KHR = SubresourceLayout2;
/** `VkSubresourceLayout2EXT`. */
export type SubresourceLayout2EXT = SubresourceLayout2;
/** `VkPhysicalDevicePipelineRobustnessFeaturesEXT`. */
export type PhysicalDevicePipelineRobustnessFeaturesEXT = PhysicalDevicePipelineRobustnessFeatures;
/** `VkPipelineRobustnessCreateInfoEXT`. */
export type PipelineRobustnessCreateInfoEXT = PipelineRobustnessCreateInfo;
/** `VkPhysicalDevicePipelineRobustnessPropertiesEXT`. */
export type PhysicalDevicePipelineRobustnessPropertiesEXT = PhysicalDevicePipelineRobustnessProperties;
/** `VkPhysicalDeviceDepthClampZeroOneFeaturesEXT`. */
export type PhysicalDeviceDepthClampZeroOneFeaturesEXT = PhysicalDeviceDepthClampZeroOneFeaturesKHR;
/** `VkDeviceImageSubresourceInfoKHR`. */
export type DeviceImageSubresourceInfoKHR = DeviceImageSubresourceInfo;
/** `VkMemoryMapInfoKHR`. */
export type MemoryMapInfoKHR = MemoryMapInfo;
/** `VkMemoryUnmapInfoKHR`. */
export type MemoryUnmapInfoKHR = MemoryUnmapInfo;
/** `VkBindMemoryStatusKHR`. */
export type BindMemoryStatusKHR = BindMemoryStatus;
/** `VkBindDescriptorSetsInfoKHR`. */
export type BindDescriptorSetsInfoKHR = BindDescriptorSetsInfo;
/** `VkPushConstantsInfoKHR`. */
export type PushConstantsInfoKHR = PushConstantsInfo;
/** `VkPushDescriptorSetInfoKHR`. */
export type PushDescriptorSetInfoKHR = PushDescriptorSetInfo;
/** `VkPushDescriptorSetWithTemplateInfoKHR`. */
export type PushDescriptorSetWithTemplateInfoKHR = PushDescriptorSetWithTemplateInfo;
/** `VkPhysicalDeviceShaderSubgroupRotateFeaturesKHR`. */
export type PhysicalDeviceShaderSubgroupRotateFeaturesKHR = PhysicalDeviceShaderSubgroupRotateFeatures;
/** `VkPhysicalDeviceShaderExpectAssumeFeaturesKHR`. */
export type PhysicalDeviceShaderExpectAssumeFeaturesKHR = PhysicalDeviceShaderExpectAssumeFeatures;
/** `VkPhysicalDeviceShaderFloatControls2FeaturesKHR`. */
export type PhysicalDeviceShaderFloatControls2FeaturesKHR = PhysicalDeviceShaderFloatControls2Features;
/** `VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR`. */
export type PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR = PhysicalDeviceDynamicRenderingLocalReadFeatures;
/** `VkRenderingAttachmentLocationInfoKHR`. */
export type RenderingAttachmentLocationInfoKHR = RenderingAttachmentLocationInfo;
/** `VkRenderingInputAttachmentIndexInfoKHR`. */
export type RenderingInputAttachmentIndexInfoKHR = RenderingInputAttachmentIndexInfo;
/** Every struct and union, by name. */
export type Structs = {
  BaseOutStructure: BaseOutStructure;
  BaseInStructure: BaseInStructure;
  Offset2D: Offset2D;
  Offset3D: Offset3D;
  Extent2D: Extent2D;
  Extent3D: Extent3D;
  Viewport: Viewport;
  Rect2D: Rect2D;
  ClearRect: ClearRect;
  ComponentMapping: ComponentMapping;
  PhysicalDeviceProperties: PhysicalDeviceProperties;
  ExtensionProperties: ExtensionProperties;
  LayerProperties: LayerProperties;
  ApplicationInfo: ApplicationInfo;
  AllocationCallbacks: AllocationCallbacks;
  DeviceQueueCreateInfo: DeviceQueueCreateInfo;
  DeviceCreateInfo: DeviceCreateInfo;
  InstanceCreateInfo: InstanceCreateInfo;
  QueueFamilyProperties: QueueFamilyProperties;
  PhysicalDeviceMemoryProperties: PhysicalDeviceMemoryProperties;
  MemoryAllocateInfo: MemoryAllocateInfo;
  MemoryRequirements: MemoryRequirements;
  SparseImageFormatProperties: SparseImageFormatProperties;
  SparseImageMemoryRequirements: SparseImageMemoryRequirements;
  MemoryType: MemoryType;
  MemoryHeap: MemoryHeap;
  MappedMemoryRange: MappedMemoryRange;
  FormatProperties: FormatProperties;
  ImageFormatProperties: ImageFormatProperties;
  DescriptorBufferInfo: DescriptorBufferInfo;
  DescriptorImageInfo: DescriptorImageInfo;
  WriteDescriptorSet: WriteDescriptorSet;
  CopyDescriptorSet: CopyDescriptorSet;
  BufferUsageFlags2CreateInfo: BufferUsageFlags2CreateInfo;
  BufferCreateInfo: BufferCreateInfo;
  BufferViewCreateInfo: BufferViewCreateInfo;
  ImageSubresource: ImageSubresource;
  ImageSubresourceLayers: ImageSubresourceLayers;
  ImageSubresourceRange: ImageSubresourceRange;
  MemoryBarrier: MemoryBarrier;
  BufferMemoryBarrier: BufferMemoryBarrier;
  ImageMemoryBarrier: ImageMemoryBarrier;
  ImageCreateInfo: ImageCreateInfo;
  SubresourceLayout: SubresourceLayout;
  ImageViewCreateInfo: ImageViewCreateInfo;
  BufferCopy: BufferCopy;
  SparseMemoryBind: SparseMemoryBind;
  SparseImageMemoryBind: SparseImageMemoryBind;
  SparseBufferMemoryBindInfo: SparseBufferMemoryBindInfo;
  SparseImageOpaqueMemoryBindInfo: SparseImageOpaqueMemoryBindInfo;
  SparseImageMemoryBindInfo: SparseImageMemoryBindInfo;
  BindSparseInfo: BindSparseInfo;
  ImageCopy: ImageCopy;
  ImageBlit: ImageBlit;
  BufferImageCopy: BufferImageCopy;
  CopyMemoryIndirectCommandNV: CopyMemoryIndirectCommandNV;
  CopyMemoryToImageIndirectCommandNV: CopyMemoryToImageIndirectCommandNV;
  ImageResolve: ImageResolve;
  ShaderModuleCreateInfo: ShaderModuleCreateInfo;
  DescriptorSetLayoutBinding: DescriptorSetLayoutBinding;
  DescriptorSetLayoutCreateInfo: DescriptorSetLayoutCreateInfo;
  DescriptorPoolSize: DescriptorPoolSize;
  DescriptorPoolCreateInfo: DescriptorPoolCreateInfo;
  DescriptorSetAllocateInfo: DescriptorSetAllocateInfo;
  SpecializationMapEntry: SpecializationMapEntry;
  SpecializationInfo: SpecializationInfo;
  PipelineShaderStageCreateInfo: PipelineShaderStageCreateInfo;
  ComputePipelineCreateInfo: ComputePipelineCreateInfo;
  ComputePipelineIndirectBufferInfoNV: ComputePipelineIndirectBufferInfoNV;
  PipelineCreateFlags2CreateInfo: PipelineCreateFlags2CreateInfo;
  VertexInputBindingDescription: VertexInputBindingDescription;
  VertexInputAttributeDescription: VertexInputAttributeDescription;
  PipelineVertexInputStateCreateInfo: PipelineVertexInputStateCreateInfo;
  PipelineInputAssemblyStateCreateInfo: PipelineInputAssemblyStateCreateInfo;
  PipelineTessellationStateCreateInfo: PipelineTessellationStateCreateInfo;
  PipelineViewportStateCreateInfo: PipelineViewportStateCreateInfo;
  PipelineRasterizationStateCreateInfo: PipelineRasterizationStateCreateInfo;
  PipelineMultisampleStateCreateInfo: PipelineMultisampleStateCreateInfo;
  PipelineColorBlendAttachmentState: PipelineColorBlendAttachmentState;
  PipelineColorBlendStateCreateInfo: PipelineColorBlendStateCreateInfo;
  PipelineDynamicStateCreateInfo: PipelineDynamicStateCreateInfo;
  StencilOpState: StencilOpState;
  PipelineDepthStencilStateCreateInfo: PipelineDepthStencilStateCreateInfo;
  GraphicsPipelineCreateInfo: GraphicsPipelineCreateInfo;
  PipelineCacheCreateInfo: PipelineCacheCreateInfo;
  PipelineCacheHeaderVersionOne: PipelineCacheHeaderVersionOne;
  PushConstantRange: PushConstantRange;
  PipelineBinaryCreateInfoKHR: PipelineBinaryCreateInfoKHR;
  PipelineBinaryHandlesInfoKHR: PipelineBinaryHandlesInfoKHR;
  PipelineBinaryDataKHR: PipelineBinaryDataKHR;
  PipelineBinaryKeysAndDataKHR: PipelineBinaryKeysAndDataKHR;
  PipelineBinaryKeyKHR: PipelineBinaryKeyKHR;
  PipelineBinaryInfoKHR: PipelineBinaryInfoKHR;
  ReleaseCapturedPipelineDataInfoKHR: ReleaseCapturedPipelineDataInfoKHR;
  PipelineBinaryDataInfoKHR: PipelineBinaryDataInfoKHR;
  PipelineCreateInfoKHR: PipelineCreateInfoKHR;
  PipelineLayoutCreateInfo: PipelineLayoutCreateInfo;
  SamplerCreateInfo: SamplerCreateInfo;
  CommandPoolCreateInfo: CommandPoolCreateInfo;
  CommandBufferAllocateInfo: CommandBufferAllocateInfo;
  CommandBufferInheritanceInfo: CommandBufferInheritanceInfo;
  CommandBufferBeginInfo: CommandBufferBeginInfo;
  RenderPassBeginInfo: RenderPassBeginInfo;
  ClearColorValue: ClearColorValue;
  ClearDepthStencilValue: ClearDepthStencilValue;
  ClearValue: ClearValue;
  ClearAttachment: ClearAttachment;
  AttachmentDescription: AttachmentDescription;
  AttachmentReference: AttachmentReference;
  SubpassDescription: SubpassDescription;
  SubpassDependency: SubpassDependency;
  RenderPassCreateInfo: RenderPassCreateInfo;
  EventCreateInfo: EventCreateInfo;
  FenceCreateInfo: FenceCreateInfo;
  PhysicalDeviceFeatures: PhysicalDeviceFeatures;
  PhysicalDeviceSparseProperties: PhysicalDeviceSparseProperties;
  PhysicalDeviceLimits: PhysicalDeviceLimits;
  SemaphoreCreateInfo: SemaphoreCreateInfo;
  QueryPoolCreateInfo: QueryPoolCreateInfo;
  FramebufferCreateInfo: FramebufferCreateInfo;
  DrawIndirectCommand: DrawIndirectCommand;
  DrawIndexedIndirectCommand: DrawIndexedIndirectCommand;
  DispatchIndirectCommand: DispatchIndirectCommand;
  MultiDrawInfoEXT: MultiDrawInfoEXT;
  MultiDrawIndexedInfoEXT: MultiDrawIndexedInfoEXT;
  SubmitInfo: SubmitInfo;
  DisplayPropertiesKHR: DisplayPropertiesKHR;
  DisplayPlanePropertiesKHR: DisplayPlanePropertiesKHR;
  DisplayModeParametersKHR: DisplayModeParametersKHR;
  DisplayModePropertiesKHR: DisplayModePropertiesKHR;
  DisplayModeCreateInfoKHR: DisplayModeCreateInfoKHR;
  DisplayPlaneCapabilitiesKHR: DisplayPlaneCapabilitiesKHR;
  DisplaySurfaceCreateInfoKHR: DisplaySurfaceCreateInfoKHR;
  DisplaySurfaceStereoCreateInfoNV: DisplaySurfaceStereoCreateInfoNV;
  DisplayPresentInfoKHR: DisplayPresentInfoKHR;
  SurfaceCapabilitiesKHR: SurfaceCapabilitiesKHR;
  AndroidSurfaceCreateInfoKHR: AndroidSurfaceCreateInfoKHR;
  ViSurfaceCreateInfoNN: ViSurfaceCreateInfoNN;
  WaylandSurfaceCreateInfoKHR: WaylandSurfaceCreateInfoKHR;
  Win32SurfaceCreateInfoKHR: Win32SurfaceCreateInfoKHR;
  XlibSurfaceCreateInfoKHR: XlibSurfaceCreateInfoKHR;
  XcbSurfaceCreateInfoKHR: XcbSurfaceCreateInfoKHR;
  DirectFBSurfaceCreateInfoEXT: DirectFBSurfaceCreateInfoEXT;
  ImagePipeSurfaceCreateInfoFUCHSIA: ImagePipeSurfaceCreateInfoFUCHSIA;
  StreamDescriptorSurfaceCreateInfoGGP: StreamDescriptorSurfaceCreateInfoGGP;
  ScreenSurfaceCreateInfoQNX: ScreenSurfaceCreateInfoQNX;
  SurfaceFormatKHR: SurfaceFormatKHR;
  SwapchainCreateInfoKHR: SwapchainCreateInfoKHR;
  PresentInfoKHR: PresentInfoKHR;
  DebugReportCallbackCreateInfoEXT: DebugReportCallbackCreateInfoEXT;
  ValidationFlagsEXT: ValidationFlagsEXT;
  ValidationFeaturesEXT: ValidationFeaturesEXT;
  LayerSettingsCreateInfoEXT: LayerSettingsCreateInfoEXT;
  LayerSettingEXT: LayerSettingEXT;
  PipelineRasterizationStateRasterizationOrderAMD: PipelineRasterizationStateRasterizationOrderAMD;
  DebugMarkerObjectNameInfoEXT: DebugMarkerObjectNameInfoEXT;
  DebugMarkerObjectTagInfoEXT: DebugMarkerObjectTagInfoEXT;
  DebugMarkerMarkerInfoEXT: DebugMarkerMarkerInfoEXT;
  DedicatedAllocationImageCreateInfoNV: DedicatedAllocationImageCreateInfoNV;
  DedicatedAllocationBufferCreateInfoNV: DedicatedAllocationBufferCreateInfoNV;
  DedicatedAllocationMemoryAllocateInfoNV: DedicatedAllocationMemoryAllocateInfoNV;
  ExternalImageFormatPropertiesNV: ExternalImageFormatPropertiesNV;
  ExternalMemoryImageCreateInfoNV: ExternalMemoryImageCreateInfoNV;
  ExportMemoryAllocateInfoNV: ExportMemoryAllocateInfoNV;
  ImportMemoryWin32HandleInfoNV: ImportMemoryWin32HandleInfoNV;
  ExportMemoryWin32HandleInfoNV: ExportMemoryWin32HandleInfoNV;
  Win32KeyedMutexAcquireReleaseInfoNV: Win32KeyedMutexAcquireReleaseInfoNV;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV: PhysicalDeviceDeviceGeneratedCommandsFeaturesNV;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV: PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV;
  DevicePrivateDataCreateInfo: DevicePrivateDataCreateInfo;
  PrivateDataSlotCreateInfo: PrivateDataSlotCreateInfo;
  PhysicalDevicePrivateDataFeatures: PhysicalDevicePrivateDataFeatures;
  PhysicalDeviceDeviceGeneratedCommandsPropertiesNV: PhysicalDeviceDeviceGeneratedCommandsPropertiesNV;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV: PhysicalDeviceClusterAccelerationStructureFeaturesNV;
  PhysicalDeviceClusterAccelerationStructurePropertiesNV: PhysicalDeviceClusterAccelerationStructurePropertiesNV;
  StridedDeviceAddressNV: StridedDeviceAddressNV;
  RayTracingPipelineClusterAccelerationStructureCreateInfoNV: RayTracingPipelineClusterAccelerationStructureCreateInfoNV;
  ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  ClusterAccelerationStructureMoveObjectsInfoNV: ClusterAccelerationStructureMoveObjectsInfoNV;
  ClusterAccelerationStructureBuildClustersBottomLevelInfoNV: ClusterAccelerationStructureBuildClustersBottomLevelInfoNV;
  ClusterAccelerationStructureBuildTriangleClusterInfoNV: ClusterAccelerationStructureBuildTriangleClusterInfoNV;
  ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV: ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV;
  ClusterAccelerationStructureInstantiateClusterInfoNV: ClusterAccelerationStructureInstantiateClusterInfoNV;
  ClusterAccelerationStructureClustersBottomLevelInputNV: ClusterAccelerationStructureClustersBottomLevelInputNV;
  ClusterAccelerationStructureTriangleClusterInputNV: ClusterAccelerationStructureTriangleClusterInputNV;
  ClusterAccelerationStructureMoveObjectsInputNV: ClusterAccelerationStructureMoveObjectsInputNV;
  ClusterAccelerationStructureOpInputNV: ClusterAccelerationStructureOpInputNV;
  ClusterAccelerationStructureInputInfoNV: ClusterAccelerationStructureInputInfoNV;
  ClusterAccelerationStructureCommandsInfoNV: ClusterAccelerationStructureCommandsInfoNV;
  PhysicalDeviceMultiDrawPropertiesEXT: PhysicalDeviceMultiDrawPropertiesEXT;
  GraphicsShaderGroupCreateInfoNV: GraphicsShaderGroupCreateInfoNV;
  GraphicsPipelineShaderGroupsCreateInfoNV: GraphicsPipelineShaderGroupsCreateInfoNV;
  BindShaderGroupIndirectCommandNV: BindShaderGroupIndirectCommandNV;
  BindIndexBufferIndirectCommandNV: BindIndexBufferIndirectCommandNV;
  BindVertexBufferIndirectCommandNV: BindVertexBufferIndirectCommandNV;
  SetStateFlagsIndirectCommandNV: SetStateFlagsIndirectCommandNV;
  IndirectCommandsStreamNV: IndirectCommandsStreamNV;
  IndirectCommandsLayoutTokenNV: IndirectCommandsLayoutTokenNV;
  IndirectCommandsLayoutCreateInfoNV: IndirectCommandsLayoutCreateInfoNV;
  GeneratedCommandsInfoNV: GeneratedCommandsInfoNV;
  GeneratedCommandsMemoryRequirementsInfoNV: GeneratedCommandsMemoryRequirementsInfoNV;
  PipelineIndirectDeviceAddressInfoNV: PipelineIndirectDeviceAddressInfoNV;
  BindPipelineIndirectCommandNV: BindPipelineIndirectCommandNV;
  PhysicalDeviceFeatures2: PhysicalDeviceFeatures2;
  PhysicalDeviceProperties2: PhysicalDeviceProperties2;
  FormatProperties2: FormatProperties2;
  ImageFormatProperties2: ImageFormatProperties2;
  PhysicalDeviceImageFormatInfo2: PhysicalDeviceImageFormatInfo2;
  QueueFamilyProperties2: QueueFamilyProperties2;
  PhysicalDeviceMemoryProperties2: PhysicalDeviceMemoryProperties2;
  SparseImageFormatProperties2: SparseImageFormatProperties2;
  PhysicalDeviceSparseImageFormatInfo2: PhysicalDeviceSparseImageFormatInfo2;
  PhysicalDevicePushDescriptorProperties: PhysicalDevicePushDescriptorProperties;
  ConformanceVersion: ConformanceVersion;
  PhysicalDeviceDriverProperties: PhysicalDeviceDriverProperties;
  PresentRegionsKHR: PresentRegionsKHR;
  PresentRegionKHR: PresentRegionKHR;
  RectLayerKHR: RectLayerKHR;
  PhysicalDeviceVariablePointersFeatures: PhysicalDeviceVariablePointersFeatures;
  ExternalMemoryProperties: ExternalMemoryProperties;
  PhysicalDeviceExternalImageFormatInfo: PhysicalDeviceExternalImageFormatInfo;
  ExternalImageFormatProperties: ExternalImageFormatProperties;
  PhysicalDeviceExternalBufferInfo: PhysicalDeviceExternalBufferInfo;
  ExternalBufferProperties: ExternalBufferProperties;
  PhysicalDeviceIDProperties: PhysicalDeviceIDProperties;
  ExternalMemoryImageCreateInfo: ExternalMemoryImageCreateInfo;
  ExternalMemoryBufferCreateInfo: ExternalMemoryBufferCreateInfo;
  ExportMemoryAllocateInfo: ExportMemoryAllocateInfo;
  ImportMemoryWin32HandleInfoKHR: ImportMemoryWin32HandleInfoKHR;
  ExportMemoryWin32HandleInfoKHR: ExportMemoryWin32HandleInfoKHR;
  ImportMemoryZirconHandleInfoFUCHSIA: ImportMemoryZirconHandleInfoFUCHSIA;
  MemoryZirconHandlePropertiesFUCHSIA: MemoryZirconHandlePropertiesFUCHSIA;
  MemoryGetZirconHandleInfoFUCHSIA: MemoryGetZirconHandleInfoFUCHSIA;
  MemoryWin32HandlePropertiesKHR: MemoryWin32HandlePropertiesKHR;
  MemoryGetWin32HandleInfoKHR: MemoryGetWin32HandleInfoKHR;
  ImportMemoryFdInfoKHR: ImportMemoryFdInfoKHR;
  MemoryFdPropertiesKHR: MemoryFdPropertiesKHR;
  MemoryGetFdInfoKHR: MemoryGetFdInfoKHR;
  Win32KeyedMutexAcquireReleaseInfoKHR: Win32KeyedMutexAcquireReleaseInfoKHR;
  ImportMemoryMetalHandleInfoEXT: ImportMemoryMetalHandleInfoEXT;
  MemoryMetalHandlePropertiesEXT: MemoryMetalHandlePropertiesEXT;
  MemoryGetMetalHandleInfoEXT: MemoryGetMetalHandleInfoEXT;
  PhysicalDeviceExternalSemaphoreInfo: PhysicalDeviceExternalSemaphoreInfo;
  ExternalSemaphoreProperties: ExternalSemaphoreProperties;
  ExportSemaphoreCreateInfo: ExportSemaphoreCreateInfo;
  ImportSemaphoreWin32HandleInfoKHR: ImportSemaphoreWin32HandleInfoKHR;
  ExportSemaphoreWin32HandleInfoKHR: ExportSemaphoreWin32HandleInfoKHR;
  D3D12FenceSubmitInfoKHR: D3D12FenceSubmitInfoKHR;
  SemaphoreGetWin32HandleInfoKHR: SemaphoreGetWin32HandleInfoKHR;
  ImportSemaphoreFdInfoKHR: ImportSemaphoreFdInfoKHR;
  SemaphoreGetFdInfoKHR: SemaphoreGetFdInfoKHR;
  ImportSemaphoreZirconHandleInfoFUCHSIA: ImportSemaphoreZirconHandleInfoFUCHSIA;
  SemaphoreGetZirconHandleInfoFUCHSIA: SemaphoreGetZirconHandleInfoFUCHSIA;
  PhysicalDeviceExternalFenceInfo: PhysicalDeviceExternalFenceInfo;
  ExternalFenceProperties: ExternalFenceProperties;
  ExportFenceCreateInfo: ExportFenceCreateInfo;
  ImportFenceWin32HandleInfoKHR: ImportFenceWin32HandleInfoKHR;
  ExportFenceWin32HandleInfoKHR: ExportFenceWin32HandleInfoKHR;
  FenceGetWin32HandleInfoKHR: FenceGetWin32HandleInfoKHR;
  ImportFenceFdInfoKHR: ImportFenceFdInfoKHR;
  FenceGetFdInfoKHR: FenceGetFdInfoKHR;
  PhysicalDeviceMultiviewFeatures: PhysicalDeviceMultiviewFeatures;
  PhysicalDeviceMultiviewProperties: PhysicalDeviceMultiviewProperties;
  RenderPassMultiviewCreateInfo: RenderPassMultiviewCreateInfo;
  SurfaceCapabilities2EXT: SurfaceCapabilities2EXT;
  DisplayPowerInfoEXT: DisplayPowerInfoEXT;
  DeviceEventInfoEXT: DeviceEventInfoEXT;
  DisplayEventInfoEXT: DisplayEventInfoEXT;
  SwapchainCounterCreateInfoEXT: SwapchainCounterCreateInfoEXT;
  PhysicalDeviceGroupProperties: PhysicalDeviceGroupProperties;
  MemoryAllocateFlagsInfo: MemoryAllocateFlagsInfo;
  BindBufferMemoryInfo: BindBufferMemoryInfo;
  BindBufferMemoryDeviceGroupInfo: BindBufferMemoryDeviceGroupInfo;
  BindImageMemoryInfo: BindImageMemoryInfo;
  BindImageMemoryDeviceGroupInfo: BindImageMemoryDeviceGroupInfo;
  DeviceGroupRenderPassBeginInfo: DeviceGroupRenderPassBeginInfo;
  DeviceGroupCommandBufferBeginInfo: DeviceGroupCommandBufferBeginInfo;
  DeviceGroupSubmitInfo: DeviceGroupSubmitInfo;
  DeviceGroupBindSparseInfo: DeviceGroupBindSparseInfo;
  DeviceGroupPresentCapabilitiesKHR: DeviceGroupPresentCapabilitiesKHR;
  ImageSwapchainCreateInfoKHR: ImageSwapchainCreateInfoKHR;
  BindImageMemorySwapchainInfoKHR: BindImageMemorySwapchainInfoKHR;
  AcquireNextImageInfoKHR: AcquireNextImageInfoKHR;
  DeviceGroupPresentInfoKHR: DeviceGroupPresentInfoKHR;
  DeviceGroupDeviceCreateInfo: DeviceGroupDeviceCreateInfo;
  DeviceGroupSwapchainCreateInfoKHR: DeviceGroupSwapchainCreateInfoKHR;
  DescriptorUpdateTemplateEntry: DescriptorUpdateTemplateEntry;
  DescriptorUpdateTemplateCreateInfo: DescriptorUpdateTemplateCreateInfo;
  XYColorEXT: XYColorEXT;
  PhysicalDevicePresentIdFeaturesKHR: PhysicalDevicePresentIdFeaturesKHR;
  PresentIdKHR: PresentIdKHR;
  PhysicalDevicePresentWaitFeaturesKHR: PhysicalDevicePresentWaitFeaturesKHR;
  HdrMetadataEXT: HdrMetadataEXT;
  HdrVividDynamicMetadataHUAWEI: HdrVividDynamicMetadataHUAWEI;
  DisplayNativeHdrSurfaceCapabilitiesAMD: DisplayNativeHdrSurfaceCapabilitiesAMD;
  SwapchainDisplayNativeHdrCreateInfoAMD: SwapchainDisplayNativeHdrCreateInfoAMD;
  RefreshCycleDurationGOOGLE: RefreshCycleDurationGOOGLE;
  PastPresentationTimingGOOGLE: PastPresentationTimingGOOGLE;
  PresentTimesInfoGOOGLE: PresentTimesInfoGOOGLE;
  PresentTimeGOOGLE: PresentTimeGOOGLE;
  IOSSurfaceCreateInfoMVK: IOSSurfaceCreateInfoMVK;
  MacOSSurfaceCreateInfoMVK: MacOSSurfaceCreateInfoMVK;
  MetalSurfaceCreateInfoEXT: MetalSurfaceCreateInfoEXT;
  ViewportWScalingNV: ViewportWScalingNV;
  PipelineViewportWScalingStateCreateInfoNV: PipelineViewportWScalingStateCreateInfoNV;
  ViewportSwizzleNV: ViewportSwizzleNV;
  PipelineViewportSwizzleStateCreateInfoNV: PipelineViewportSwizzleStateCreateInfoNV;
  PhysicalDeviceDiscardRectanglePropertiesEXT: PhysicalDeviceDiscardRectanglePropertiesEXT;
  PipelineDiscardRectangleStateCreateInfoEXT: PipelineDiscardRectangleStateCreateInfoEXT;
  PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX: PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX;
  InputAttachmentAspectReference: InputAttachmentAspectReference;
  RenderPassInputAttachmentAspectCreateInfo: RenderPassInputAttachmentAspectCreateInfo;
  PhysicalDeviceSurfaceInfo2KHR: PhysicalDeviceSurfaceInfo2KHR;
  SurfaceCapabilities2KHR: SurfaceCapabilities2KHR;
  SurfaceFormat2KHR: SurfaceFormat2KHR;
  DisplayProperties2KHR: DisplayProperties2KHR;
  DisplayPlaneProperties2KHR: DisplayPlaneProperties2KHR;
  DisplayModeProperties2KHR: DisplayModeProperties2KHR;
  DisplayModeStereoPropertiesNV: DisplayModeStereoPropertiesNV;
  DisplayPlaneInfo2KHR: DisplayPlaneInfo2KHR;
  DisplayPlaneCapabilities2KHR: DisplayPlaneCapabilities2KHR;
  SharedPresentSurfaceCapabilitiesKHR: SharedPresentSurfaceCapabilitiesKHR;
  PhysicalDevice16BitStorageFeatures: PhysicalDevice16BitStorageFeatures;
  PhysicalDeviceSubgroupProperties: PhysicalDeviceSubgroupProperties;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures: PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  BufferMemoryRequirementsInfo2: BufferMemoryRequirementsInfo2;
  DeviceBufferMemoryRequirements: DeviceBufferMemoryRequirements;
  ImageMemoryRequirementsInfo2: ImageMemoryRequirementsInfo2;
  ImageSparseMemoryRequirementsInfo2: ImageSparseMemoryRequirementsInfo2;
  DeviceImageMemoryRequirements: DeviceImageMemoryRequirements;
  MemoryRequirements2: MemoryRequirements2;
  SparseImageMemoryRequirements2: SparseImageMemoryRequirements2;
  PhysicalDevicePointClippingProperties: PhysicalDevicePointClippingProperties;
  MemoryDedicatedRequirements: MemoryDedicatedRequirements;
  MemoryDedicatedAllocateInfo: MemoryDedicatedAllocateInfo;
  ImageViewUsageCreateInfo: ImageViewUsageCreateInfo;
  ImageViewSlicedCreateInfoEXT: ImageViewSlicedCreateInfoEXT;
  PipelineTessellationDomainOriginStateCreateInfo: PipelineTessellationDomainOriginStateCreateInfo;
  SamplerYcbcrConversionInfo: SamplerYcbcrConversionInfo;
  SamplerYcbcrConversionCreateInfo: SamplerYcbcrConversionCreateInfo;
  BindImagePlaneMemoryInfo: BindImagePlaneMemoryInfo;
  ImagePlaneMemoryRequirementsInfo: ImagePlaneMemoryRequirementsInfo;
  PhysicalDeviceSamplerYcbcrConversionFeatures: PhysicalDeviceSamplerYcbcrConversionFeatures;
  SamplerYcbcrConversionImageFormatProperties: SamplerYcbcrConversionImageFormatProperties;
  TextureLODGatherFormatPropertiesAMD: TextureLODGatherFormatPropertiesAMD;
  ConditionalRenderingBeginInfoEXT: ConditionalRenderingBeginInfoEXT;
  ProtectedSubmitInfo: ProtectedSubmitInfo;
  PhysicalDeviceProtectedMemoryFeatures: PhysicalDeviceProtectedMemoryFeatures;
  PhysicalDeviceProtectedMemoryProperties: PhysicalDeviceProtectedMemoryProperties;
  DeviceQueueInfo2: DeviceQueueInfo2;
  PipelineCoverageToColorStateCreateInfoNV: PipelineCoverageToColorStateCreateInfoNV;
  PhysicalDeviceSamplerFilterMinmaxProperties: PhysicalDeviceSamplerFilterMinmaxProperties;
  SampleLocationEXT: SampleLocationEXT;
  SampleLocationsInfoEXT: SampleLocationsInfoEXT;
  AttachmentSampleLocationsEXT: AttachmentSampleLocationsEXT;
  SubpassSampleLocationsEXT: SubpassSampleLocationsEXT;
  RenderPassSampleLocationsBeginInfoEXT: RenderPassSampleLocationsBeginInfoEXT;
  PipelineSampleLocationsStateCreateInfoEXT: PipelineSampleLocationsStateCreateInfoEXT;
  PhysicalDeviceSampleLocationsPropertiesEXT: PhysicalDeviceSampleLocationsPropertiesEXT;
  MultisamplePropertiesEXT: MultisamplePropertiesEXT;
  SamplerReductionModeCreateInfo: SamplerReductionModeCreateInfo;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT: PhysicalDeviceBlendOperationAdvancedFeaturesEXT;
  PhysicalDeviceMultiDrawFeaturesEXT: PhysicalDeviceMultiDrawFeaturesEXT;
  PhysicalDeviceBlendOperationAdvancedPropertiesEXT: PhysicalDeviceBlendOperationAdvancedPropertiesEXT;
  PipelineColorBlendAdvancedStateCreateInfoEXT: PipelineColorBlendAdvancedStateCreateInfoEXT;
  PhysicalDeviceInlineUniformBlockFeatures: PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceInlineUniformBlockProperties: PhysicalDeviceInlineUniformBlockProperties;
  WriteDescriptorSetInlineUniformBlock: WriteDescriptorSetInlineUniformBlock;
  DescriptorPoolInlineUniformBlockCreateInfo: DescriptorPoolInlineUniformBlockCreateInfo;
  PipelineCoverageModulationStateCreateInfoNV: PipelineCoverageModulationStateCreateInfoNV;
  ImageFormatListCreateInfo: ImageFormatListCreateInfo;
  ValidationCacheCreateInfoEXT: ValidationCacheCreateInfoEXT;
  ShaderModuleValidationCacheCreateInfoEXT: ShaderModuleValidationCacheCreateInfoEXT;
  PhysicalDeviceMaintenance3Properties: PhysicalDeviceMaintenance3Properties;
  PhysicalDeviceMaintenance4Features: PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance4Properties: PhysicalDeviceMaintenance4Properties;
  PhysicalDeviceMaintenance5Features: PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance5Properties: PhysicalDeviceMaintenance5Properties;
  PhysicalDeviceMaintenance6Features: PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance6Properties: PhysicalDeviceMaintenance6Properties;
  PhysicalDeviceMaintenance7FeaturesKHR: PhysicalDeviceMaintenance7FeaturesKHR;
  PhysicalDeviceMaintenance7PropertiesKHR: PhysicalDeviceMaintenance7PropertiesKHR;
  PhysicalDeviceLayeredApiPropertiesListKHR: PhysicalDeviceLayeredApiPropertiesListKHR;
  PhysicalDeviceLayeredApiPropertiesKHR: PhysicalDeviceLayeredApiPropertiesKHR;
  PhysicalDeviceLayeredApiVulkanPropertiesKHR: PhysicalDeviceLayeredApiVulkanPropertiesKHR;
  PhysicalDeviceMaintenance8FeaturesKHR: PhysicalDeviceMaintenance8FeaturesKHR;
  RenderingAreaInfo: RenderingAreaInfo;
  DescriptorSetLayoutSupport: DescriptorSetLayoutSupport;
  PhysicalDeviceShaderDrawParametersFeatures: PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderFloat16Int8Features: PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceFloatControlsProperties: PhysicalDeviceFloatControlsProperties;
  PhysicalDeviceHostQueryResetFeatures: PhysicalDeviceHostQueryResetFeatures;
  ShaderResourceUsageAMD: ShaderResourceUsageAMD;
  ShaderStatisticsInfoAMD: ShaderStatisticsInfoAMD;
  DeviceQueueGlobalPriorityCreateInfo: DeviceQueueGlobalPriorityCreateInfo;
  PhysicalDeviceGlobalPriorityQueryFeatures: PhysicalDeviceGlobalPriorityQueryFeatures;
  QueueFamilyGlobalPriorityProperties: QueueFamilyGlobalPriorityProperties;
  DebugUtilsObjectNameInfoEXT: DebugUtilsObjectNameInfoEXT;
  DebugUtilsObjectTagInfoEXT: DebugUtilsObjectTagInfoEXT;
  DebugUtilsLabelEXT: DebugUtilsLabelEXT;
  DebugUtilsMessengerCreateInfoEXT: DebugUtilsMessengerCreateInfoEXT;
  DebugUtilsMessengerCallbackDataEXT: DebugUtilsMessengerCallbackDataEXT;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT: PhysicalDeviceDeviceMemoryReportFeaturesEXT;
  DeviceDeviceMemoryReportCreateInfoEXT: DeviceDeviceMemoryReportCreateInfoEXT;
  DeviceMemoryReportCallbackDataEXT: DeviceMemoryReportCallbackDataEXT;
  ImportMemoryHostPointerInfoEXT: ImportMemoryHostPointerInfoEXT;
  MemoryHostPointerPropertiesEXT: MemoryHostPointerPropertiesEXT;
  PhysicalDeviceExternalMemoryHostPropertiesEXT: PhysicalDeviceExternalMemoryHostPropertiesEXT;
  PhysicalDeviceConservativeRasterizationPropertiesEXT: PhysicalDeviceConservativeRasterizationPropertiesEXT;
  CalibratedTimestampInfoKHR: CalibratedTimestampInfoKHR;
  PhysicalDeviceShaderCorePropertiesAMD: PhysicalDeviceShaderCorePropertiesAMD;
  PhysicalDeviceShaderCoreProperties2AMD: PhysicalDeviceShaderCoreProperties2AMD;
  PipelineRasterizationConservativeStateCreateInfoEXT: PipelineRasterizationConservativeStateCreateInfoEXT;
  PhysicalDeviceDescriptorIndexingFeatures: PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceDescriptorIndexingProperties: PhysicalDeviceDescriptorIndexingProperties;
  DescriptorSetLayoutBindingFlagsCreateInfo: DescriptorSetLayoutBindingFlagsCreateInfo;
  DescriptorSetVariableDescriptorCountAllocateInfo: DescriptorSetVariableDescriptorCountAllocateInfo;
  DescriptorSetVariableDescriptorCountLayoutSupport: DescriptorSetVariableDescriptorCountLayoutSupport;
  AttachmentDescription2: AttachmentDescription2;
  AttachmentReference2: AttachmentReference2;
  SubpassDescription2: SubpassDescription2;
  SubpassDependency2: SubpassDependency2;
  RenderPassCreateInfo2: RenderPassCreateInfo2;
  SubpassBeginInfo: SubpassBeginInfo;
  SubpassEndInfo: SubpassEndInfo;
  PhysicalDeviceTimelineSemaphoreFeatures: PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDeviceTimelineSemaphoreProperties: PhysicalDeviceTimelineSemaphoreProperties;
  SemaphoreTypeCreateInfo: SemaphoreTypeCreateInfo;
  TimelineSemaphoreSubmitInfo: TimelineSemaphoreSubmitInfo;
  SemaphoreWaitInfo: SemaphoreWaitInfo;
  SemaphoreSignalInfo: SemaphoreSignalInfo;
  VertexInputBindingDivisorDescription: VertexInputBindingDivisorDescription;
  PipelineVertexInputDivisorStateCreateInfo: PipelineVertexInputDivisorStateCreateInfo;
  PhysicalDeviceVertexAttributeDivisorPropertiesEXT: PhysicalDeviceVertexAttributeDivisorPropertiesEXT;
  PhysicalDeviceVertexAttributeDivisorProperties: PhysicalDeviceVertexAttributeDivisorProperties;
  PhysicalDevicePCIBusInfoPropertiesEXT: PhysicalDevicePCIBusInfoPropertiesEXT;
  ImportAndroidHardwareBufferInfoANDROID: ImportAndroidHardwareBufferInfoANDROID;
  AndroidHardwareBufferUsageANDROID: AndroidHardwareBufferUsageANDROID;
  AndroidHardwareBufferPropertiesANDROID: AndroidHardwareBufferPropertiesANDROID;
  MemoryGetAndroidHardwareBufferInfoANDROID: MemoryGetAndroidHardwareBufferInfoANDROID;
  AndroidHardwareBufferFormatPropertiesANDROID: AndroidHardwareBufferFormatPropertiesANDROID;
  CommandBufferInheritanceConditionalRenderingInfoEXT: CommandBufferInheritanceConditionalRenderingInfoEXT;
  ExternalFormatANDROID: ExternalFormatANDROID;
  PhysicalDevice8BitStorageFeatures: PhysicalDevice8BitStorageFeatures;
  PhysicalDeviceConditionalRenderingFeaturesEXT: PhysicalDeviceConditionalRenderingFeaturesEXT;
  PhysicalDeviceVulkanMemoryModelFeatures: PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceShaderAtomicInt64Features: PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT: PhysicalDeviceShaderAtomicFloatFeaturesEXT;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT: PhysicalDeviceShaderAtomicFloat2FeaturesEXT;
  PhysicalDeviceVertexAttributeDivisorFeatures: PhysicalDeviceVertexAttributeDivisorFeatures;
  QueueFamilyCheckpointPropertiesNV: QueueFamilyCheckpointPropertiesNV;
  CheckpointDataNV: CheckpointDataNV;
  PhysicalDeviceDepthStencilResolveProperties: PhysicalDeviceDepthStencilResolveProperties;
  SubpassDescriptionDepthStencilResolve: SubpassDescriptionDepthStencilResolve;
  ImageViewASTCDecodeModeEXT: ImageViewASTCDecodeModeEXT;
  PhysicalDeviceASTCDecodeFeaturesEXT: PhysicalDeviceASTCDecodeFeaturesEXT;
  PhysicalDeviceTransformFeedbackFeaturesEXT: PhysicalDeviceTransformFeedbackFeaturesEXT;
  PhysicalDeviceTransformFeedbackPropertiesEXT: PhysicalDeviceTransformFeedbackPropertiesEXT;
  PipelineRasterizationStateStreamCreateInfoEXT: PipelineRasterizationStateStreamCreateInfoEXT;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV: PhysicalDeviceRepresentativeFragmentTestFeaturesNV;
  PipelineRepresentativeFragmentTestStateCreateInfoNV: PipelineRepresentativeFragmentTestStateCreateInfoNV;
  PhysicalDeviceExclusiveScissorFeaturesNV: PhysicalDeviceExclusiveScissorFeaturesNV;
  PipelineViewportExclusiveScissorStateCreateInfoNV: PipelineViewportExclusiveScissorStateCreateInfoNV;
  PhysicalDeviceCornerSampledImageFeaturesNV: PhysicalDeviceCornerSampledImageFeaturesNV;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR: PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceComputeShaderDerivativesPropertiesKHR: PhysicalDeviceComputeShaderDerivativesPropertiesKHR;
  PhysicalDeviceShaderImageFootprintFeaturesNV: PhysicalDeviceShaderImageFootprintFeaturesNV;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV: PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV: PhysicalDeviceCopyMemoryIndirectFeaturesNV;
  PhysicalDeviceCopyMemoryIndirectPropertiesNV: PhysicalDeviceCopyMemoryIndirectPropertiesNV;
  PhysicalDeviceMemoryDecompressionFeaturesNV: PhysicalDeviceMemoryDecompressionFeaturesNV;
  PhysicalDeviceMemoryDecompressionPropertiesNV: PhysicalDeviceMemoryDecompressionPropertiesNV;
  ShadingRatePaletteNV: ShadingRatePaletteNV;
  PipelineViewportShadingRateImageStateCreateInfoNV: PipelineViewportShadingRateImageStateCreateInfoNV;
  PhysicalDeviceShadingRateImageFeaturesNV: PhysicalDeviceShadingRateImageFeaturesNV;
  PhysicalDeviceShadingRateImagePropertiesNV: PhysicalDeviceShadingRateImagePropertiesNV;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI: PhysicalDeviceInvocationMaskFeaturesHUAWEI;
  CoarseSampleLocationNV: CoarseSampleLocationNV;
  CoarseSampleOrderCustomNV: CoarseSampleOrderCustomNV;
  PipelineViewportCoarseSampleOrderStateCreateInfoNV: PipelineViewportCoarseSampleOrderStateCreateInfoNV;
  PhysicalDeviceMeshShaderFeaturesNV: PhysicalDeviceMeshShaderFeaturesNV;
  PhysicalDeviceMeshShaderPropertiesNV: PhysicalDeviceMeshShaderPropertiesNV;
  DrawMeshTasksIndirectCommandNV: DrawMeshTasksIndirectCommandNV;
  PhysicalDeviceMeshShaderFeaturesEXT: PhysicalDeviceMeshShaderFeaturesEXT;
  PhysicalDeviceMeshShaderPropertiesEXT: PhysicalDeviceMeshShaderPropertiesEXT;
  DrawMeshTasksIndirectCommandEXT: DrawMeshTasksIndirectCommandEXT;
  RayTracingShaderGroupCreateInfoNV: RayTracingShaderGroupCreateInfoNV;
  RayTracingShaderGroupCreateInfoKHR: RayTracingShaderGroupCreateInfoKHR;
  RayTracingPipelineCreateInfoNV: RayTracingPipelineCreateInfoNV;
  RayTracingPipelineCreateInfoKHR: RayTracingPipelineCreateInfoKHR;
  GeometryTrianglesNV: GeometryTrianglesNV;
  GeometryAABBNV: GeometryAABBNV;
  GeometryDataNV: GeometryDataNV;
  GeometryNV: GeometryNV;
  AccelerationStructureInfoNV: AccelerationStructureInfoNV;
  AccelerationStructureCreateInfoNV: AccelerationStructureCreateInfoNV;
  BindAccelerationStructureMemoryInfoNV: BindAccelerationStructureMemoryInfoNV;
  WriteDescriptorSetAccelerationStructureKHR: WriteDescriptorSetAccelerationStructureKHR;
  WriteDescriptorSetAccelerationStructureNV: WriteDescriptorSetAccelerationStructureNV;
  AccelerationStructureMemoryRequirementsInfoNV: AccelerationStructureMemoryRequirementsInfoNV;
  PhysicalDeviceAccelerationStructureFeaturesKHR: PhysicalDeviceAccelerationStructureFeaturesKHR;
  PhysicalDeviceRayTracingPipelineFeaturesKHR: PhysicalDeviceRayTracingPipelineFeaturesKHR;
  PhysicalDeviceRayQueryFeaturesKHR: PhysicalDeviceRayQueryFeaturesKHR;
  PhysicalDeviceAccelerationStructurePropertiesKHR: PhysicalDeviceAccelerationStructurePropertiesKHR;
  PhysicalDeviceRayTracingPipelinePropertiesKHR: PhysicalDeviceRayTracingPipelinePropertiesKHR;
  PhysicalDeviceRayTracingPropertiesNV: PhysicalDeviceRayTracingPropertiesNV;
  StridedDeviceAddressRegionKHR: StridedDeviceAddressRegionKHR;
  TraceRaysIndirectCommandKHR: TraceRaysIndirectCommandKHR;
  TraceRaysIndirectCommand2KHR: TraceRaysIndirectCommand2KHR;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR: PhysicalDeviceRayTracingMaintenance1FeaturesKHR;
  DrmFormatModifierPropertiesListEXT: DrmFormatModifierPropertiesListEXT;
  DrmFormatModifierPropertiesEXT: DrmFormatModifierPropertiesEXT;
  PhysicalDeviceImageDrmFormatModifierInfoEXT: PhysicalDeviceImageDrmFormatModifierInfoEXT;
  ImageDrmFormatModifierListCreateInfoEXT: ImageDrmFormatModifierListCreateInfoEXT;
  ImageDrmFormatModifierExplicitCreateInfoEXT: ImageDrmFormatModifierExplicitCreateInfoEXT;
  ImageDrmFormatModifierPropertiesEXT: ImageDrmFormatModifierPropertiesEXT;
  ImageStencilUsageCreateInfo: ImageStencilUsageCreateInfo;
  DeviceMemoryOverallocationCreateInfoAMD: DeviceMemoryOverallocationCreateInfoAMD;
  PhysicalDeviceFragmentDensityMapFeaturesEXT: PhysicalDeviceFragmentDensityMapFeaturesEXT;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT: PhysicalDeviceFragmentDensityMap2FeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM: PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM;
  PhysicalDeviceFragmentDensityMapPropertiesEXT: PhysicalDeviceFragmentDensityMapPropertiesEXT;
  PhysicalDeviceFragmentDensityMap2PropertiesEXT: PhysicalDeviceFragmentDensityMap2PropertiesEXT;
  PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM: PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM;
  RenderPassFragmentDensityMapCreateInfoEXT: RenderPassFragmentDensityMapCreateInfoEXT;
  SubpassFragmentDensityMapOffsetEndInfoQCOM: SubpassFragmentDensityMapOffsetEndInfoQCOM;
  PhysicalDeviceScalarBlockLayoutFeatures: PhysicalDeviceScalarBlockLayoutFeatures;
  SurfaceProtectedCapabilitiesKHR: SurfaceProtectedCapabilitiesKHR;
  PhysicalDeviceUniformBufferStandardLayoutFeatures: PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceDepthClipEnableFeaturesEXT: PhysicalDeviceDepthClipEnableFeaturesEXT;
  PipelineRasterizationDepthClipStateCreateInfoEXT: PipelineRasterizationDepthClipStateCreateInfoEXT;
  PhysicalDeviceMemoryBudgetPropertiesEXT: PhysicalDeviceMemoryBudgetPropertiesEXT;
  PhysicalDeviceMemoryPriorityFeaturesEXT: PhysicalDeviceMemoryPriorityFeaturesEXT;
  MemoryPriorityAllocateInfoEXT: MemoryPriorityAllocateInfoEXT;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT: PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT;
  PhysicalDeviceBufferDeviceAddressFeatures: PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT: PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  BufferDeviceAddressInfo: BufferDeviceAddressInfo;
  BufferOpaqueCaptureAddressCreateInfo: BufferOpaqueCaptureAddressCreateInfo;
  BufferDeviceAddressCreateInfoEXT: BufferDeviceAddressCreateInfoEXT;
  PhysicalDeviceImageViewImageFormatInfoEXT: PhysicalDeviceImageViewImageFormatInfoEXT;
  FilterCubicImageViewImageFormatPropertiesEXT: FilterCubicImageViewImageFormatPropertiesEXT;
  PhysicalDeviceImagelessFramebufferFeatures: PhysicalDeviceImagelessFramebufferFeatures;
  FramebufferAttachmentsCreateInfo: FramebufferAttachmentsCreateInfo;
  FramebufferAttachmentImageInfo: FramebufferAttachmentImageInfo;
  RenderPassAttachmentBeginInfo: RenderPassAttachmentBeginInfo;
  PhysicalDeviceTextureCompressionASTCHDRFeatures: PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceCooperativeMatrixFeaturesNV: PhysicalDeviceCooperativeMatrixFeaturesNV;
  PhysicalDeviceCooperativeMatrixPropertiesNV: PhysicalDeviceCooperativeMatrixPropertiesNV;
  CooperativeMatrixPropertiesNV: CooperativeMatrixPropertiesNV;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT: PhysicalDeviceYcbcrImageArraysFeaturesEXT;
  ImageViewHandleInfoNVX: ImageViewHandleInfoNVX;
  ImageViewAddressPropertiesNVX: ImageViewAddressPropertiesNVX;
  PresentFrameTokenGGP: PresentFrameTokenGGP;
  PipelineCreationFeedback: PipelineCreationFeedback;
  PipelineCreationFeedbackCreateInfo: PipelineCreationFeedbackCreateInfo;
  SurfaceFullScreenExclusiveInfoEXT: SurfaceFullScreenExclusiveInfoEXT;
  SurfaceFullScreenExclusiveWin32InfoEXT: SurfaceFullScreenExclusiveWin32InfoEXT;
  SurfaceCapabilitiesFullScreenExclusiveEXT: SurfaceCapabilitiesFullScreenExclusiveEXT;
  PhysicalDevicePresentBarrierFeaturesNV: PhysicalDevicePresentBarrierFeaturesNV;
  SurfaceCapabilitiesPresentBarrierNV: SurfaceCapabilitiesPresentBarrierNV;
  SwapchainPresentBarrierCreateInfoNV: SwapchainPresentBarrierCreateInfoNV;
  PhysicalDevicePerformanceQueryFeaturesKHR: PhysicalDevicePerformanceQueryFeaturesKHR;
  PhysicalDevicePerformanceQueryPropertiesKHR: PhysicalDevicePerformanceQueryPropertiesKHR;
  PerformanceCounterKHR: PerformanceCounterKHR;
  PerformanceCounterDescriptionKHR: PerformanceCounterDescriptionKHR;
  QueryPoolPerformanceCreateInfoKHR: QueryPoolPerformanceCreateInfoKHR;
  PerformanceCounterResultKHR: PerformanceCounterResultKHR;
  AcquireProfilingLockInfoKHR: AcquireProfilingLockInfoKHR;
  PerformanceQuerySubmitInfoKHR: PerformanceQuerySubmitInfoKHR;
  HeadlessSurfaceCreateInfoEXT: HeadlessSurfaceCreateInfoEXT;
  PhysicalDeviceCoverageReductionModeFeaturesNV: PhysicalDeviceCoverageReductionModeFeaturesNV;
  PipelineCoverageReductionStateCreateInfoNV: PipelineCoverageReductionStateCreateInfoNV;
  FramebufferMixedSamplesCombinationNV: FramebufferMixedSamplesCombinationNV;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL: PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL;
  PerformanceValueDataINTEL: PerformanceValueDataINTEL;
  PerformanceValueINTEL: PerformanceValueINTEL;
  InitializePerformanceApiInfoINTEL: InitializePerformanceApiInfoINTEL;
  QueryPoolPerformanceQueryCreateInfoINTEL: QueryPoolPerformanceQueryCreateInfoINTEL;
  PerformanceMarkerInfoINTEL: PerformanceMarkerInfoINTEL;
  PerformanceStreamMarkerInfoINTEL: PerformanceStreamMarkerInfoINTEL;
  PerformanceOverrideInfoINTEL: PerformanceOverrideInfoINTEL;
  PerformanceConfigurationAcquireInfoINTEL: PerformanceConfigurationAcquireInfoINTEL;
  PhysicalDeviceShaderClockFeaturesKHR: PhysicalDeviceShaderClockFeaturesKHR;
  PhysicalDeviceIndexTypeUint8Features: PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceShaderSMBuiltinsPropertiesNV: PhysicalDeviceShaderSMBuiltinsPropertiesNV;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV: PhysicalDeviceShaderSMBuiltinsFeaturesNV;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT: PhysicalDeviceFragmentShaderInterlockFeaturesEXT;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures: PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  AttachmentReferenceStencilLayout: AttachmentReferenceStencilLayout;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT: PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT;
  AttachmentDescriptionStencilLayout: AttachmentDescriptionStencilLayout;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR: PhysicalDevicePipelineExecutablePropertiesFeaturesKHR;
  PipelineInfoKHR: PipelineInfoKHR;
  PipelineExecutablePropertiesKHR: PipelineExecutablePropertiesKHR;
  PipelineExecutableInfoKHR: PipelineExecutableInfoKHR;
  PipelineExecutableStatisticValueKHR: PipelineExecutableStatisticValueKHR;
  PipelineExecutableStatisticKHR: PipelineExecutableStatisticKHR;
  PipelineExecutableInternalRepresentationKHR: PipelineExecutableInternalRepresentationKHR;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures: PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT: PhysicalDeviceTexelBufferAlignmentFeaturesEXT;
  PhysicalDeviceTexelBufferAlignmentProperties: PhysicalDeviceTexelBufferAlignmentProperties;
  PhysicalDeviceSubgroupSizeControlFeatures: PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceSubgroupSizeControlProperties: PhysicalDeviceSubgroupSizeControlProperties;
  PipelineShaderStageRequiredSubgroupSizeCreateInfo: PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  SubpassShadingPipelineCreateInfoHUAWEI: SubpassShadingPipelineCreateInfoHUAWEI;
  PhysicalDeviceSubpassShadingPropertiesHUAWEI: PhysicalDeviceSubpassShadingPropertiesHUAWEI;
  PhysicalDeviceClusterCullingShaderPropertiesHUAWEI: PhysicalDeviceClusterCullingShaderPropertiesHUAWEI;
  MemoryOpaqueCaptureAddressAllocateInfo: MemoryOpaqueCaptureAddressAllocateInfo;
  DeviceMemoryOpaqueCaptureAddressInfo: DeviceMemoryOpaqueCaptureAddressInfo;
  PhysicalDeviceLineRasterizationFeatures: PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationProperties: PhysicalDeviceLineRasterizationProperties;
  PipelineRasterizationLineStateCreateInfo: PipelineRasterizationLineStateCreateInfo;
  PhysicalDevicePipelineCreationCacheControlFeatures: PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDeviceVulkan11Features: PhysicalDeviceVulkan11Features;
  PhysicalDeviceVulkan11Properties: PhysicalDeviceVulkan11Properties;
  PhysicalDeviceVulkan12Features: PhysicalDeviceVulkan12Features;
  PhysicalDeviceVulkan12Properties: PhysicalDeviceVulkan12Properties;
  PhysicalDeviceVulkan13Features: PhysicalDeviceVulkan13Features;
  PhysicalDeviceVulkan13Properties: PhysicalDeviceVulkan13Properties;
  PhysicalDeviceVulkan14Features: PhysicalDeviceVulkan14Features;
  PhysicalDeviceVulkan14Properties: PhysicalDeviceVulkan14Properties;
  PipelineCompilerControlCreateInfoAMD: PipelineCompilerControlCreateInfoAMD;
  PhysicalDeviceCoherentMemoryFeaturesAMD: PhysicalDeviceCoherentMemoryFeaturesAMD;
  PhysicalDeviceToolProperties: PhysicalDeviceToolProperties;
  SamplerCustomBorderColorCreateInfoEXT: SamplerCustomBorderColorCreateInfoEXT;
  PhysicalDeviceCustomBorderColorPropertiesEXT: PhysicalDeviceCustomBorderColorPropertiesEXT;
  PhysicalDeviceCustomBorderColorFeaturesEXT: PhysicalDeviceCustomBorderColorFeaturesEXT;
  SamplerBorderColorComponentMappingCreateInfoEXT: SamplerBorderColorComponentMappingCreateInfoEXT;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT: PhysicalDeviceBorderColorSwizzleFeaturesEXT;
  DeviceOrHostAddressKHR: DeviceOrHostAddressKHR;
  DeviceOrHostAddressConstKHR: DeviceOrHostAddressConstKHR;
  DeviceOrHostAddressConstAMDX: DeviceOrHostAddressConstAMDX;
  AccelerationStructureGeometryTrianglesDataKHR: AccelerationStructureGeometryTrianglesDataKHR;
  AccelerationStructureGeometryAabbsDataKHR: AccelerationStructureGeometryAabbsDataKHR;
  AccelerationStructureGeometryInstancesDataKHR: AccelerationStructureGeometryInstancesDataKHR;
  AccelerationStructureGeometryLinearSweptSpheresDataNV: AccelerationStructureGeometryLinearSweptSpheresDataNV;
  AccelerationStructureGeometrySpheresDataNV: AccelerationStructureGeometrySpheresDataNV;
  AccelerationStructureGeometryDataKHR: AccelerationStructureGeometryDataKHR;
  AccelerationStructureGeometryKHR: AccelerationStructureGeometryKHR;
  AccelerationStructureBuildGeometryInfoKHR: AccelerationStructureBuildGeometryInfoKHR;
  AccelerationStructureBuildRangeInfoKHR: AccelerationStructureBuildRangeInfoKHR;
  AccelerationStructureCreateInfoKHR: AccelerationStructureCreateInfoKHR;
  AabbPositionsKHR: AabbPositionsKHR;
  TransformMatrixKHR: TransformMatrixKHR;
  AccelerationStructureInstanceKHR: AccelerationStructureInstanceKHR;
  AccelerationStructureDeviceAddressInfoKHR: AccelerationStructureDeviceAddressInfoKHR;
  AccelerationStructureVersionInfoKHR: AccelerationStructureVersionInfoKHR;
  CopyAccelerationStructureInfoKHR: CopyAccelerationStructureInfoKHR;
  CopyAccelerationStructureToMemoryInfoKHR: CopyAccelerationStructureToMemoryInfoKHR;
  CopyMemoryToAccelerationStructureInfoKHR: CopyMemoryToAccelerationStructureInfoKHR;
  RayTracingPipelineInterfaceCreateInfoKHR: RayTracingPipelineInterfaceCreateInfoKHR;
  PipelineLibraryCreateInfoKHR: PipelineLibraryCreateInfoKHR;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT: PhysicalDeviceExtendedDynamicStateFeaturesEXT;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT: PhysicalDeviceExtendedDynamicState2FeaturesEXT;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT: PhysicalDeviceExtendedDynamicState3FeaturesEXT;
  PhysicalDeviceExtendedDynamicState3PropertiesEXT: PhysicalDeviceExtendedDynamicState3PropertiesEXT;
  ColorBlendEquationEXT: ColorBlendEquationEXT;
  ColorBlendAdvancedEXT: ColorBlendAdvancedEXT;
  RenderPassTransformBeginInfoQCOM: RenderPassTransformBeginInfoQCOM;
  CopyCommandTransformInfoQCOM: CopyCommandTransformInfoQCOM;
  CommandBufferInheritanceRenderPassTransformInfoQCOM: CommandBufferInheritanceRenderPassTransformInfoQCOM;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV: PhysicalDevicePartitionedAccelerationStructureFeaturesNV;
  PhysicalDevicePartitionedAccelerationStructurePropertiesNV: PhysicalDevicePartitionedAccelerationStructurePropertiesNV;
  BuildPartitionedAccelerationStructureIndirectCommandNV: BuildPartitionedAccelerationStructureIndirectCommandNV;
  PartitionedAccelerationStructureFlagsNV: PartitionedAccelerationStructureFlagsNV;
  PartitionedAccelerationStructureWriteInstanceDataNV: PartitionedAccelerationStructureWriteInstanceDataNV;
  PartitionedAccelerationStructureUpdateInstanceDataNV: PartitionedAccelerationStructureUpdateInstanceDataNV;
  PartitionedAccelerationStructureWritePartitionTranslationDataNV: PartitionedAccelerationStructureWritePartitionTranslationDataNV;
  WriteDescriptorSetPartitionedAccelerationStructureNV: WriteDescriptorSetPartitionedAccelerationStructureNV;
  PartitionedAccelerationStructureInstancesInputNV: PartitionedAccelerationStructureInstancesInputNV;
  BuildPartitionedAccelerationStructureInfoNV: BuildPartitionedAccelerationStructureInfoNV;
  PhysicalDeviceDiagnosticsConfigFeaturesNV: PhysicalDeviceDiagnosticsConfigFeaturesNV;
  DeviceDiagnosticsConfigCreateInfoNV: DeviceDiagnosticsConfigCreateInfoNV;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR: PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR;
  PhysicalDeviceRobustness2FeaturesEXT: PhysicalDeviceRobustness2FeaturesEXT;
  PhysicalDeviceRobustness2PropertiesEXT: PhysicalDeviceRobustness2PropertiesEXT;
  PhysicalDeviceImageRobustnessFeatures: PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR: PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR;
  PhysicalDevicePortabilitySubsetFeaturesKHR: PhysicalDevicePortabilitySubsetFeaturesKHR;
  PhysicalDevicePortabilitySubsetPropertiesKHR: PhysicalDevicePortabilitySubsetPropertiesKHR;
  PhysicalDevice4444FormatsFeaturesEXT: PhysicalDevice4444FormatsFeaturesEXT;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI: PhysicalDeviceSubpassShadingFeaturesHUAWEI;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI: PhysicalDeviceClusterCullingShaderFeaturesHUAWEI;
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI: PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI;
  BufferCopy2: BufferCopy2;
  ImageCopy2: ImageCopy2;
  ImageBlit2: ImageBlit2;
  BufferImageCopy2: BufferImageCopy2;
  ImageResolve2: ImageResolve2;
  CopyBufferInfo2: CopyBufferInfo2;
  CopyImageInfo2: CopyImageInfo2;
  BlitImageInfo2: BlitImageInfo2;
  CopyBufferToImageInfo2: CopyBufferToImageInfo2;
  CopyImageToBufferInfo2: CopyImageToBufferInfo2;
  ResolveImageInfo2: ResolveImageInfo2;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT: PhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
  FragmentShadingRateAttachmentInfoKHR: FragmentShadingRateAttachmentInfoKHR;
  PipelineFragmentShadingRateStateCreateInfoKHR: PipelineFragmentShadingRateStateCreateInfoKHR;
  PhysicalDeviceFragmentShadingRateFeaturesKHR: PhysicalDeviceFragmentShadingRateFeaturesKHR;
  PhysicalDeviceFragmentShadingRatePropertiesKHR: PhysicalDeviceFragmentShadingRatePropertiesKHR;
  PhysicalDeviceFragmentShadingRateKHR: PhysicalDeviceFragmentShadingRateKHR;
  PhysicalDeviceShaderTerminateInvocationFeatures: PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV: PhysicalDeviceFragmentShadingRateEnumsFeaturesNV;
  PhysicalDeviceFragmentShadingRateEnumsPropertiesNV: PhysicalDeviceFragmentShadingRateEnumsPropertiesNV;
  PipelineFragmentShadingRateEnumStateCreateInfoNV: PipelineFragmentShadingRateEnumStateCreateInfoNV;
  AccelerationStructureBuildSizesInfoKHR: AccelerationStructureBuildSizesInfoKHR;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT: PhysicalDeviceImage2DViewOf3DFeaturesEXT;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT: PhysicalDeviceImageSlicedViewOf3DFeaturesEXT;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT: PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT: PhysicalDeviceLegacyVertexAttributesFeaturesEXT;
  PhysicalDeviceLegacyVertexAttributesPropertiesEXT: PhysicalDeviceLegacyVertexAttributesPropertiesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT: PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  MutableDescriptorTypeListEXT: MutableDescriptorTypeListEXT;
  MutableDescriptorTypeCreateInfoEXT: MutableDescriptorTypeCreateInfoEXT;
  PhysicalDeviceDepthClipControlFeaturesEXT: PhysicalDeviceDepthClipControlFeaturesEXT;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT: PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT;
  PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT: PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT;
  GeneratedCommandsPipelineInfoEXT: GeneratedCommandsPipelineInfoEXT;
  GeneratedCommandsShaderInfoEXT: GeneratedCommandsShaderInfoEXT;
  GeneratedCommandsMemoryRequirementsInfoEXT: GeneratedCommandsMemoryRequirementsInfoEXT;
  IndirectExecutionSetPipelineInfoEXT: IndirectExecutionSetPipelineInfoEXT;
  IndirectExecutionSetShaderLayoutInfoEXT: IndirectExecutionSetShaderLayoutInfoEXT;
  IndirectExecutionSetShaderInfoEXT: IndirectExecutionSetShaderInfoEXT;
  IndirectExecutionSetInfoEXT: IndirectExecutionSetInfoEXT;
  IndirectExecutionSetCreateInfoEXT: IndirectExecutionSetCreateInfoEXT;
  GeneratedCommandsInfoEXT: GeneratedCommandsInfoEXT;
  WriteIndirectExecutionSetPipelineEXT: WriteIndirectExecutionSetPipelineEXT;
  WriteIndirectExecutionSetShaderEXT: WriteIndirectExecutionSetShaderEXT;
  IndirectCommandsLayoutCreateInfoEXT: IndirectCommandsLayoutCreateInfoEXT;
  IndirectCommandsLayoutTokenEXT: IndirectCommandsLayoutTokenEXT;
  DrawIndirectCountIndirectCommandEXT: DrawIndirectCountIndirectCommandEXT;
  IndirectCommandsVertexBufferTokenEXT: IndirectCommandsVertexBufferTokenEXT;
  BindVertexBufferIndirectCommandEXT: BindVertexBufferIndirectCommandEXT;
  IndirectCommandsIndexBufferTokenEXT: IndirectCommandsIndexBufferTokenEXT;
  BindIndexBufferIndirectCommandEXT: BindIndexBufferIndirectCommandEXT;
  IndirectCommandsPushConstantTokenEXT: IndirectCommandsPushConstantTokenEXT;
  IndirectCommandsExecutionSetTokenEXT: IndirectCommandsExecutionSetTokenEXT;
  IndirectCommandsTokenDataEXT: IndirectCommandsTokenDataEXT;
  PipelineViewportDepthClipControlCreateInfoEXT: PipelineViewportDepthClipControlCreateInfoEXT;
  PhysicalDeviceDepthClampControlFeaturesEXT: PhysicalDeviceDepthClampControlFeaturesEXT;
  PipelineViewportDepthClampControlCreateInfoEXT: PipelineViewportDepthClampControlCreateInfoEXT;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT: PhysicalDeviceVertexInputDynamicStateFeaturesEXT;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV: PhysicalDeviceExternalMemoryRDMAFeaturesNV;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR: PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR;
  VertexInputBindingDescription2EXT: VertexInputBindingDescription2EXT;
  VertexInputAttributeDescription2EXT: VertexInputAttributeDescription2EXT;
  PhysicalDeviceColorWriteEnableFeaturesEXT: PhysicalDeviceColorWriteEnableFeaturesEXT;
  PipelineColorWriteCreateInfoEXT: PipelineColorWriteCreateInfoEXT;
  MemoryBarrier2: MemoryBarrier2;
  ImageMemoryBarrier2: ImageMemoryBarrier2;
  BufferMemoryBarrier2: BufferMemoryBarrier2;
  MemoryBarrierAccessFlags3KHR: MemoryBarrierAccessFlags3KHR;
  DependencyInfo: DependencyInfo;
  SemaphoreSubmitInfo: SemaphoreSubmitInfo;
  CommandBufferSubmitInfo: CommandBufferSubmitInfo;
  SubmitInfo2: SubmitInfo2;
  QueueFamilyCheckpointProperties2NV: QueueFamilyCheckpointProperties2NV;
  CheckpointData2NV: CheckpointData2NV;
  PhysicalDeviceSynchronization2Features: PhysicalDeviceSynchronization2Features;
  PhysicalDeviceHostImageCopyFeatures: PhysicalDeviceHostImageCopyFeatures;
  PhysicalDeviceHostImageCopyProperties: PhysicalDeviceHostImageCopyProperties;
  MemoryToImageCopy: MemoryToImageCopy;
  ImageToMemoryCopy: ImageToMemoryCopy;
  CopyMemoryToImageInfo: CopyMemoryToImageInfo;
  CopyImageToMemoryInfo: CopyImageToMemoryInfo;
  CopyImageToImageInfo: CopyImageToImageInfo;
  HostImageLayoutTransitionInfo: HostImageLayoutTransitionInfo;
  SubresourceHostMemcpySize: SubresourceHostMemcpySize;
  HostImageCopyDevicePerformanceQuery: HostImageCopyDevicePerformanceQuery;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT: PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT;
  PhysicalDeviceLegacyDitheringFeaturesEXT: PhysicalDeviceLegacyDitheringFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT: PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT;
  SubpassResolvePerformanceQueryEXT: SubpassResolvePerformanceQueryEXT;
  MultisampledRenderToSingleSampledInfoEXT: MultisampledRenderToSingleSampledInfoEXT;
  PhysicalDevicePipelineProtectedAccessFeatures: PhysicalDevicePipelineProtectedAccessFeatures;
  QueueFamilyVideoPropertiesKHR: QueueFamilyVideoPropertiesKHR;
  QueueFamilyQueryResultStatusPropertiesKHR: QueueFamilyQueryResultStatusPropertiesKHR;
  VideoProfileListInfoKHR: VideoProfileListInfoKHR;
  PhysicalDeviceVideoFormatInfoKHR: PhysicalDeviceVideoFormatInfoKHR;
  VideoFormatPropertiesKHR: VideoFormatPropertiesKHR;
  VideoEncodeQuantizationMapCapabilitiesKHR: VideoEncodeQuantizationMapCapabilitiesKHR;
  VideoEncodeH264QuantizationMapCapabilitiesKHR: VideoEncodeH264QuantizationMapCapabilitiesKHR;
  VideoEncodeH265QuantizationMapCapabilitiesKHR: VideoEncodeH265QuantizationMapCapabilitiesKHR;
  VideoEncodeAV1QuantizationMapCapabilitiesKHR: VideoEncodeAV1QuantizationMapCapabilitiesKHR;
  VideoFormatQuantizationMapPropertiesKHR: VideoFormatQuantizationMapPropertiesKHR;
  VideoFormatH265QuantizationMapPropertiesKHR: VideoFormatH265QuantizationMapPropertiesKHR;
  VideoFormatAV1QuantizationMapPropertiesKHR: VideoFormatAV1QuantizationMapPropertiesKHR;
  VideoProfileInfoKHR: VideoProfileInfoKHR;
  VideoCapabilitiesKHR: VideoCapabilitiesKHR;
  VideoSessionMemoryRequirementsKHR: VideoSessionMemoryRequirementsKHR;
  BindVideoSessionMemoryInfoKHR: BindVideoSessionMemoryInfoKHR;
  VideoPictureResourceInfoKHR: VideoPictureResourceInfoKHR;
  VideoReferenceSlotInfoKHR: VideoReferenceSlotInfoKHR;
  VideoDecodeCapabilitiesKHR: VideoDecodeCapabilitiesKHR;
  VideoDecodeUsageInfoKHR: VideoDecodeUsageInfoKHR;
  VideoDecodeInfoKHR: VideoDecodeInfoKHR;
  PhysicalDeviceVideoMaintenance1FeaturesKHR: PhysicalDeviceVideoMaintenance1FeaturesKHR;
  PhysicalDeviceVideoMaintenance2FeaturesKHR: PhysicalDeviceVideoMaintenance2FeaturesKHR;
  VideoInlineQueryInfoKHR: VideoInlineQueryInfoKHR;
  VideoDecodeH264ProfileInfoKHR: VideoDecodeH264ProfileInfoKHR;
  VideoDecodeH264CapabilitiesKHR: VideoDecodeH264CapabilitiesKHR;
  VideoDecodeH264SessionParametersAddInfoKHR: VideoDecodeH264SessionParametersAddInfoKHR;
  VideoDecodeH264SessionParametersCreateInfoKHR: VideoDecodeH264SessionParametersCreateInfoKHR;
  VideoDecodeH264InlineSessionParametersInfoKHR: VideoDecodeH264InlineSessionParametersInfoKHR;
  VideoDecodeH264PictureInfoKHR: VideoDecodeH264PictureInfoKHR;
  VideoDecodeH264DpbSlotInfoKHR: VideoDecodeH264DpbSlotInfoKHR;
  VideoDecodeH265ProfileInfoKHR: VideoDecodeH265ProfileInfoKHR;
  VideoDecodeH265CapabilitiesKHR: VideoDecodeH265CapabilitiesKHR;
  VideoDecodeH265SessionParametersAddInfoKHR: VideoDecodeH265SessionParametersAddInfoKHR;
  VideoDecodeH265SessionParametersCreateInfoKHR: VideoDecodeH265SessionParametersCreateInfoKHR;
  VideoDecodeH265InlineSessionParametersInfoKHR: VideoDecodeH265InlineSessionParametersInfoKHR;
  VideoDecodeH265PictureInfoKHR: VideoDecodeH265PictureInfoKHR;
  VideoDecodeH265DpbSlotInfoKHR: VideoDecodeH265DpbSlotInfoKHR;
  VideoDecodeAV1ProfileInfoKHR: VideoDecodeAV1ProfileInfoKHR;
  VideoDecodeAV1CapabilitiesKHR: VideoDecodeAV1CapabilitiesKHR;
  VideoDecodeAV1SessionParametersCreateInfoKHR: VideoDecodeAV1SessionParametersCreateInfoKHR;
  VideoDecodeAV1InlineSessionParametersInfoKHR: VideoDecodeAV1InlineSessionParametersInfoKHR;
  VideoDecodeAV1PictureInfoKHR: VideoDecodeAV1PictureInfoKHR;
  VideoDecodeAV1DpbSlotInfoKHR: VideoDecodeAV1DpbSlotInfoKHR;
  VideoSessionCreateInfoKHR: VideoSessionCreateInfoKHR;
  VideoSessionParametersCreateInfoKHR: VideoSessionParametersCreateInfoKHR;
  VideoSessionParametersUpdateInfoKHR: VideoSessionParametersUpdateInfoKHR;
  VideoEncodeSessionParametersGetInfoKHR: VideoEncodeSessionParametersGetInfoKHR;
  VideoEncodeSessionParametersFeedbackInfoKHR: VideoEncodeSessionParametersFeedbackInfoKHR;
  VideoBeginCodingInfoKHR: VideoBeginCodingInfoKHR;
  VideoEndCodingInfoKHR: VideoEndCodingInfoKHR;
  VideoCodingControlInfoKHR: VideoCodingControlInfoKHR;
  VideoEncodeUsageInfoKHR: VideoEncodeUsageInfoKHR;
  VideoEncodeInfoKHR: VideoEncodeInfoKHR;
  VideoEncodeQuantizationMapInfoKHR: VideoEncodeQuantizationMapInfoKHR;
  VideoEncodeQuantizationMapSessionParametersCreateInfoKHR: VideoEncodeQuantizationMapSessionParametersCreateInfoKHR;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR: PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR;
  QueryPoolVideoEncodeFeedbackCreateInfoKHR: QueryPoolVideoEncodeFeedbackCreateInfoKHR;
  VideoEncodeQualityLevelInfoKHR: VideoEncodeQualityLevelInfoKHR;
  PhysicalDeviceVideoEncodeQualityLevelInfoKHR: PhysicalDeviceVideoEncodeQualityLevelInfoKHR;
  VideoEncodeQualityLevelPropertiesKHR: VideoEncodeQualityLevelPropertiesKHR;
  VideoEncodeRateControlInfoKHR: VideoEncodeRateControlInfoKHR;
  VideoEncodeRateControlLayerInfoKHR: VideoEncodeRateControlLayerInfoKHR;
  VideoEncodeCapabilitiesKHR: VideoEncodeCapabilitiesKHR;
  VideoEncodeH264CapabilitiesKHR: VideoEncodeH264CapabilitiesKHR;
  VideoEncodeH264QualityLevelPropertiesKHR: VideoEncodeH264QualityLevelPropertiesKHR;
  VideoEncodeH264SessionCreateInfoKHR: VideoEncodeH264SessionCreateInfoKHR;
  VideoEncodeH264SessionParametersAddInfoKHR: VideoEncodeH264SessionParametersAddInfoKHR;
  VideoEncodeH264SessionParametersCreateInfoKHR: VideoEncodeH264SessionParametersCreateInfoKHR;
  VideoEncodeH264SessionParametersGetInfoKHR: VideoEncodeH264SessionParametersGetInfoKHR;
  VideoEncodeH264SessionParametersFeedbackInfoKHR: VideoEncodeH264SessionParametersFeedbackInfoKHR;
  VideoEncodeH264DpbSlotInfoKHR: VideoEncodeH264DpbSlotInfoKHR;
  VideoEncodeH264PictureInfoKHR: VideoEncodeH264PictureInfoKHR;
  VideoEncodeH264ProfileInfoKHR: VideoEncodeH264ProfileInfoKHR;
  VideoEncodeH264NaluSliceInfoKHR: VideoEncodeH264NaluSliceInfoKHR;
  VideoEncodeH264RateControlInfoKHR: VideoEncodeH264RateControlInfoKHR;
  VideoEncodeH264QpKHR: VideoEncodeH264QpKHR;
  VideoEncodeH264FrameSizeKHR: VideoEncodeH264FrameSizeKHR;
  VideoEncodeH264GopRemainingFrameInfoKHR: VideoEncodeH264GopRemainingFrameInfoKHR;
  VideoEncodeH264RateControlLayerInfoKHR: VideoEncodeH264RateControlLayerInfoKHR;
  VideoEncodeH265CapabilitiesKHR: VideoEncodeH265CapabilitiesKHR;
  VideoEncodeH265QualityLevelPropertiesKHR: VideoEncodeH265QualityLevelPropertiesKHR;
  VideoEncodeH265SessionCreateInfoKHR: VideoEncodeH265SessionCreateInfoKHR;
  VideoEncodeH265SessionParametersAddInfoKHR: VideoEncodeH265SessionParametersAddInfoKHR;
  VideoEncodeH265SessionParametersCreateInfoKHR: VideoEncodeH265SessionParametersCreateInfoKHR;
  VideoEncodeH265SessionParametersGetInfoKHR: VideoEncodeH265SessionParametersGetInfoKHR;
  VideoEncodeH265SessionParametersFeedbackInfoKHR: VideoEncodeH265SessionParametersFeedbackInfoKHR;
  VideoEncodeH265PictureInfoKHR: VideoEncodeH265PictureInfoKHR;
  VideoEncodeH265NaluSliceSegmentInfoKHR: VideoEncodeH265NaluSliceSegmentInfoKHR;
  VideoEncodeH265RateControlInfoKHR: VideoEncodeH265RateControlInfoKHR;
  VideoEncodeH265QpKHR: VideoEncodeH265QpKHR;
  VideoEncodeH265FrameSizeKHR: VideoEncodeH265FrameSizeKHR;
  VideoEncodeH265GopRemainingFrameInfoKHR: VideoEncodeH265GopRemainingFrameInfoKHR;
  VideoEncodeH265RateControlLayerInfoKHR: VideoEncodeH265RateControlLayerInfoKHR;
  VideoEncodeH265ProfileInfoKHR: VideoEncodeH265ProfileInfoKHR;
  VideoEncodeH265DpbSlotInfoKHR: VideoEncodeH265DpbSlotInfoKHR;
  VideoEncodeAV1CapabilitiesKHR: VideoEncodeAV1CapabilitiesKHR;
  VideoEncodeAV1QualityLevelPropertiesKHR: VideoEncodeAV1QualityLevelPropertiesKHR;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR: PhysicalDeviceVideoEncodeAV1FeaturesKHR;
  VideoEncodeAV1SessionCreateInfoKHR: VideoEncodeAV1SessionCreateInfoKHR;
  VideoEncodeAV1SessionParametersCreateInfoKHR: VideoEncodeAV1SessionParametersCreateInfoKHR;
  VideoEncodeAV1DpbSlotInfoKHR: VideoEncodeAV1DpbSlotInfoKHR;
  VideoEncodeAV1PictureInfoKHR: VideoEncodeAV1PictureInfoKHR;
  VideoEncodeAV1ProfileInfoKHR: VideoEncodeAV1ProfileInfoKHR;
  VideoEncodeAV1RateControlInfoKHR: VideoEncodeAV1RateControlInfoKHR;
  VideoEncodeAV1QIndexKHR: VideoEncodeAV1QIndexKHR;
  VideoEncodeAV1FrameSizeKHR: VideoEncodeAV1FrameSizeKHR;
  VideoEncodeAV1GopRemainingFrameInfoKHR: VideoEncodeAV1GopRemainingFrameInfoKHR;
  VideoEncodeAV1RateControlLayerInfoKHR: VideoEncodeAV1RateControlLayerInfoKHR;
  PhysicalDeviceInheritedViewportScissorFeaturesNV: PhysicalDeviceInheritedViewportScissorFeaturesNV;
  CommandBufferInheritanceViewportScissorInfoNV: CommandBufferInheritanceViewportScissorInfoNV;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT: PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT;
  PhysicalDeviceProvokingVertexFeaturesEXT: PhysicalDeviceProvokingVertexFeaturesEXT;
  PhysicalDeviceProvokingVertexPropertiesEXT: PhysicalDeviceProvokingVertexPropertiesEXT;
  PipelineRasterizationProvokingVertexStateCreateInfoEXT: PipelineRasterizationProvokingVertexStateCreateInfoEXT;
  CuModuleCreateInfoNVX: CuModuleCreateInfoNVX;
  CuModuleTexturingModeCreateInfoNVX: CuModuleTexturingModeCreateInfoNVX;
  CuFunctionCreateInfoNVX: CuFunctionCreateInfoNVX;
  CuLaunchInfoNVX: CuLaunchInfoNVX;
  PhysicalDeviceDescriptorBufferFeaturesEXT: PhysicalDeviceDescriptorBufferFeaturesEXT;
  PhysicalDeviceDescriptorBufferPropertiesEXT: PhysicalDeviceDescriptorBufferPropertiesEXT;
  PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT: PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT;
  DescriptorAddressInfoEXT: DescriptorAddressInfoEXT;
  DescriptorBufferBindingInfoEXT: DescriptorBufferBindingInfoEXT;
  DescriptorBufferBindingPushDescriptorBufferHandleEXT: DescriptorBufferBindingPushDescriptorBufferHandleEXT;
  DescriptorDataEXT: DescriptorDataEXT;
  DescriptorGetInfoEXT: DescriptorGetInfoEXT;
  BufferCaptureDescriptorDataInfoEXT: BufferCaptureDescriptorDataInfoEXT;
  ImageCaptureDescriptorDataInfoEXT: ImageCaptureDescriptorDataInfoEXT;
  ImageViewCaptureDescriptorDataInfoEXT: ImageViewCaptureDescriptorDataInfoEXT;
  SamplerCaptureDescriptorDataInfoEXT: SamplerCaptureDescriptorDataInfoEXT;
  AccelerationStructureCaptureDescriptorDataInfoEXT: AccelerationStructureCaptureDescriptorDataInfoEXT;
  OpaqueCaptureDescriptorDataCreateInfoEXT: OpaqueCaptureDescriptorDataCreateInfoEXT;
  PhysicalDeviceShaderIntegerDotProductFeatures: PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceShaderIntegerDotProductProperties: PhysicalDeviceShaderIntegerDotProductProperties;
  PhysicalDeviceDrmPropertiesEXT: PhysicalDeviceDrmPropertiesEXT;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR: PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceFragmentShaderBarycentricPropertiesKHR: PhysicalDeviceFragmentShaderBarycentricPropertiesKHR;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV: PhysicalDeviceRayTracingMotionBlurFeaturesNV;
  PhysicalDeviceRayTracingValidationFeaturesNV: PhysicalDeviceRayTracingValidationFeaturesNV;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV: PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV;
  AccelerationStructureGeometryMotionTrianglesDataNV: AccelerationStructureGeometryMotionTrianglesDataNV;
  AccelerationStructureMotionInfoNV: AccelerationStructureMotionInfoNV;
  SRTDataNV: SRTDataNV;
  AccelerationStructureSRTMotionInstanceNV: AccelerationStructureSRTMotionInstanceNV;
  AccelerationStructureMatrixMotionInstanceNV: AccelerationStructureMatrixMotionInstanceNV;
  AccelerationStructureMotionInstanceDataNV: AccelerationStructureMotionInstanceDataNV;
  AccelerationStructureMotionInstanceNV: AccelerationStructureMotionInstanceNV;
  MemoryGetRemoteAddressInfoNV: MemoryGetRemoteAddressInfoNV;
  ImportMemoryBufferCollectionFUCHSIA: ImportMemoryBufferCollectionFUCHSIA;
  BufferCollectionImageCreateInfoFUCHSIA: BufferCollectionImageCreateInfoFUCHSIA;
  BufferCollectionBufferCreateInfoFUCHSIA: BufferCollectionBufferCreateInfoFUCHSIA;
  BufferCollectionCreateInfoFUCHSIA: BufferCollectionCreateInfoFUCHSIA;
  BufferCollectionPropertiesFUCHSIA: BufferCollectionPropertiesFUCHSIA;
  BufferConstraintsInfoFUCHSIA: BufferConstraintsInfoFUCHSIA;
  SysmemColorSpaceFUCHSIA: SysmemColorSpaceFUCHSIA;
  ImageFormatConstraintsInfoFUCHSIA: ImageFormatConstraintsInfoFUCHSIA;
  ImageConstraintsInfoFUCHSIA: ImageConstraintsInfoFUCHSIA;
  BufferCollectionConstraintsInfoFUCHSIA: BufferCollectionConstraintsInfoFUCHSIA;
  CudaModuleCreateInfoNV: CudaModuleCreateInfoNV;
  CudaFunctionCreateInfoNV: CudaFunctionCreateInfoNV;
  CudaLaunchInfoNV: CudaLaunchInfoNV;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT: PhysicalDeviceRGBA10X6FormatsFeaturesEXT;
  FormatProperties3: FormatProperties3;
  DrmFormatModifierPropertiesList2EXT: DrmFormatModifierPropertiesList2EXT;
  DrmFormatModifierProperties2EXT: DrmFormatModifierProperties2EXT;
  AndroidHardwareBufferFormatProperties2ANDROID: AndroidHardwareBufferFormatProperties2ANDROID;
  PipelineRenderingCreateInfo: PipelineRenderingCreateInfo;
  RenderingInfo: RenderingInfo;
  RenderingAttachmentInfo: RenderingAttachmentInfo;
  RenderingFragmentShadingRateAttachmentInfoKHR: RenderingFragmentShadingRateAttachmentInfoKHR;
  RenderingFragmentDensityMapAttachmentInfoEXT: RenderingFragmentDensityMapAttachmentInfoEXT;
  PhysicalDeviceDynamicRenderingFeatures: PhysicalDeviceDynamicRenderingFeatures;
  CommandBufferInheritanceRenderingInfo: CommandBufferInheritanceRenderingInfo;
  AttachmentSampleCountInfoAMD: AttachmentSampleCountInfoAMD;
  MultiviewPerViewAttributesInfoNVX: MultiviewPerViewAttributesInfoNVX;
  PhysicalDeviceImageViewMinLodFeaturesEXT: PhysicalDeviceImageViewMinLodFeaturesEXT;
  ImageViewMinLodCreateInfoEXT: ImageViewMinLodCreateInfoEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceLinearColorAttachmentFeaturesNV: PhysicalDeviceLinearColorAttachmentFeaturesNV;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT: PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT;
  PhysicalDevicePipelineBinaryFeaturesKHR: PhysicalDevicePipelineBinaryFeaturesKHR;
  DevicePipelineBinaryInternalCacheControlKHR: DevicePipelineBinaryInternalCacheControlKHR;
  PhysicalDevicePipelineBinaryPropertiesKHR: PhysicalDevicePipelineBinaryPropertiesKHR;
  PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT: PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT;
  GraphicsPipelineLibraryCreateInfoEXT: GraphicsPipelineLibraryCreateInfoEXT;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE: PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE;
  DescriptorSetBindingReferenceVALVE: DescriptorSetBindingReferenceVALVE;
  DescriptorSetLayoutHostMappingInfoVALVE: DescriptorSetLayoutHostMappingInfoVALVE;
  PhysicalDeviceNestedCommandBufferFeaturesEXT: PhysicalDeviceNestedCommandBufferFeaturesEXT;
  PhysicalDeviceNestedCommandBufferPropertiesEXT: PhysicalDeviceNestedCommandBufferPropertiesEXT;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT: PhysicalDeviceShaderModuleIdentifierFeaturesEXT;
  PhysicalDeviceShaderModuleIdentifierPropertiesEXT: PhysicalDeviceShaderModuleIdentifierPropertiesEXT;
  PipelineShaderStageModuleIdentifierCreateInfoEXT: PipelineShaderStageModuleIdentifierCreateInfoEXT;
  ShaderModuleIdentifierEXT: ShaderModuleIdentifierEXT;
  ImageCompressionControlEXT: ImageCompressionControlEXT;
  PhysicalDeviceImageCompressionControlFeaturesEXT: PhysicalDeviceImageCompressionControlFeaturesEXT;
  ImageCompressionPropertiesEXT: ImageCompressionPropertiesEXT;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT: PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT;
  ImageSubresource2: ImageSubresource2;
  SubresourceLayout2: SubresourceLayout2;
  RenderPassCreationControlEXT: RenderPassCreationControlEXT;
  RenderPassCreationFeedbackInfoEXT: RenderPassCreationFeedbackInfoEXT;
  RenderPassCreationFeedbackCreateInfoEXT: RenderPassCreationFeedbackCreateInfoEXT;
  RenderPassSubpassFeedbackInfoEXT: RenderPassSubpassFeedbackInfoEXT;
  RenderPassSubpassFeedbackCreateInfoEXT: RenderPassSubpassFeedbackCreateInfoEXT;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT: PhysicalDeviceSubpassMergeFeedbackFeaturesEXT;
  MicromapBuildInfoEXT: MicromapBuildInfoEXT;
  MicromapCreateInfoEXT: MicromapCreateInfoEXT;
  MicromapVersionInfoEXT: MicromapVersionInfoEXT;
  CopyMicromapInfoEXT: CopyMicromapInfoEXT;
  CopyMicromapToMemoryInfoEXT: CopyMicromapToMemoryInfoEXT;
  CopyMemoryToMicromapInfoEXT: CopyMemoryToMicromapInfoEXT;
  MicromapBuildSizesInfoEXT: MicromapBuildSizesInfoEXT;
  MicromapUsageEXT: MicromapUsageEXT;
  MicromapTriangleEXT: MicromapTriangleEXT;
  PhysicalDeviceOpacityMicromapFeaturesEXT: PhysicalDeviceOpacityMicromapFeaturesEXT;
  PhysicalDeviceOpacityMicromapPropertiesEXT: PhysicalDeviceOpacityMicromapPropertiesEXT;
  AccelerationStructureTrianglesOpacityMicromapEXT: AccelerationStructureTrianglesOpacityMicromapEXT;
  PhysicalDeviceDisplacementMicromapFeaturesNV: PhysicalDeviceDisplacementMicromapFeaturesNV;
  PhysicalDeviceDisplacementMicromapPropertiesNV: PhysicalDeviceDisplacementMicromapPropertiesNV;
  AccelerationStructureTrianglesDisplacementMicromapNV: AccelerationStructureTrianglesDisplacementMicromapNV;
  PipelinePropertiesIdentifierEXT: PipelinePropertiesIdentifierEXT;
  PhysicalDevicePipelinePropertiesFeaturesEXT: PhysicalDevicePipelinePropertiesFeaturesEXT;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD: PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD;
  ExternalMemoryAcquireUnmodifiedEXT: ExternalMemoryAcquireUnmodifiedEXT;
  ExportMetalObjectCreateInfoEXT: ExportMetalObjectCreateInfoEXT;
  ExportMetalObjectsInfoEXT: ExportMetalObjectsInfoEXT;
  ExportMetalDeviceInfoEXT: ExportMetalDeviceInfoEXT;
  ExportMetalCommandQueueInfoEXT: ExportMetalCommandQueueInfoEXT;
  ExportMetalBufferInfoEXT: ExportMetalBufferInfoEXT;
  ImportMetalBufferInfoEXT: ImportMetalBufferInfoEXT;
  ExportMetalTextureInfoEXT: ExportMetalTextureInfoEXT;
  ImportMetalTextureInfoEXT: ImportMetalTextureInfoEXT;
  ExportMetalIOSurfaceInfoEXT: ExportMetalIOSurfaceInfoEXT;
  ImportMetalIOSurfaceInfoEXT: ImportMetalIOSurfaceInfoEXT;
  ExportMetalSharedEventInfoEXT: ExportMetalSharedEventInfoEXT;
  ImportMetalSharedEventInfoEXT: ImportMetalSharedEventInfoEXT;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT: PhysicalDeviceNonSeamlessCubeMapFeaturesEXT;
  PhysicalDevicePipelineRobustnessFeatures: PhysicalDevicePipelineRobustnessFeatures;
  PipelineRobustnessCreateInfo: PipelineRobustnessCreateInfo;
  PhysicalDevicePipelineRobustnessProperties: PhysicalDevicePipelineRobustnessProperties;
  ImageViewSampleWeightCreateInfoQCOM: ImageViewSampleWeightCreateInfoQCOM;
  PhysicalDeviceImageProcessingFeaturesQCOM: PhysicalDeviceImageProcessingFeaturesQCOM;
  PhysicalDeviceImageProcessingPropertiesQCOM: PhysicalDeviceImageProcessingPropertiesQCOM;
  PhysicalDeviceTilePropertiesFeaturesQCOM: PhysicalDeviceTilePropertiesFeaturesQCOM;
  TilePropertiesQCOM: TilePropertiesQCOM;
  PhysicalDeviceAmigoProfilingFeaturesSEC: PhysicalDeviceAmigoProfilingFeaturesSEC;
  AmigoProfilingSubmitInfoSEC: AmigoProfilingSubmitInfoSEC;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT: PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT;
  PhysicalDeviceAddressBindingReportFeaturesEXT: PhysicalDeviceAddressBindingReportFeaturesEXT;
  DeviceAddressBindingCallbackDataEXT: DeviceAddressBindingCallbackDataEXT;
  PhysicalDeviceOpticalFlowFeaturesNV: PhysicalDeviceOpticalFlowFeaturesNV;
  PhysicalDeviceOpticalFlowPropertiesNV: PhysicalDeviceOpticalFlowPropertiesNV;
  OpticalFlowImageFormatInfoNV: OpticalFlowImageFormatInfoNV;
  OpticalFlowImageFormatPropertiesNV: OpticalFlowImageFormatPropertiesNV;
  OpticalFlowSessionCreateInfoNV: OpticalFlowSessionCreateInfoNV;
  OpticalFlowSessionCreatePrivateDataInfoNV: OpticalFlowSessionCreatePrivateDataInfoNV;
  OpticalFlowExecuteInfoNV: OpticalFlowExecuteInfoNV;
  PhysicalDeviceFaultFeaturesEXT: PhysicalDeviceFaultFeaturesEXT;
  DeviceFaultAddressInfoEXT: DeviceFaultAddressInfoEXT;
  DeviceFaultVendorInfoEXT: DeviceFaultVendorInfoEXT;
  DeviceFaultCountsEXT: DeviceFaultCountsEXT;
  DeviceFaultInfoEXT: DeviceFaultInfoEXT;
  DeviceFaultVendorBinaryHeaderVersionOneEXT: DeviceFaultVendorBinaryHeaderVersionOneEXT;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT: PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT;
  DepthBiasInfoEXT: DepthBiasInfoEXT;
  DepthBiasRepresentationInfoEXT: DepthBiasRepresentationInfoEXT;
  DecompressMemoryRegionNV: DecompressMemoryRegionNV;
  PhysicalDeviceShaderCoreBuiltinsPropertiesARM: PhysicalDeviceShaderCoreBuiltinsPropertiesARM;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM: PhysicalDeviceShaderCoreBuiltinsFeaturesARM;
  FrameBoundaryEXT: FrameBoundaryEXT;
  PhysicalDeviceFrameBoundaryFeaturesEXT: PhysicalDeviceFrameBoundaryFeaturesEXT;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT: PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT;
  SurfacePresentModeEXT: SurfacePresentModeEXT;
  SurfacePresentScalingCapabilitiesEXT: SurfacePresentScalingCapabilitiesEXT;
  SurfacePresentModeCompatibilityEXT: SurfacePresentModeCompatibilityEXT;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT: PhysicalDeviceSwapchainMaintenance1FeaturesEXT;
  SwapchainPresentFenceInfoEXT: SwapchainPresentFenceInfoEXT;
  SwapchainPresentModesCreateInfoEXT: SwapchainPresentModesCreateInfoEXT;
  SwapchainPresentModeInfoEXT: SwapchainPresentModeInfoEXT;
  SwapchainPresentScalingCreateInfoEXT: SwapchainPresentScalingCreateInfoEXT;
  ReleaseSwapchainImagesInfoEXT: ReleaseSwapchainImagesInfoEXT;
  PhysicalDeviceDepthBiasControlFeaturesEXT: PhysicalDeviceDepthBiasControlFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV: PhysicalDeviceRayTracingInvocationReorderFeaturesNV;
  PhysicalDeviceRayTracingInvocationReorderPropertiesNV: PhysicalDeviceRayTracingInvocationReorderPropertiesNV;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV: PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV;
  PhysicalDeviceExtendedSparseAddressSpacePropertiesNV: PhysicalDeviceExtendedSparseAddressSpacePropertiesNV;
  DirectDriverLoadingInfoLUNARG: DirectDriverLoadingInfoLUNARG;
  DirectDriverLoadingListLUNARG: DirectDriverLoadingListLUNARG;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM: PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR: PhysicalDeviceRayTracingPositionFetchFeaturesKHR;
  DeviceImageSubresourceInfo: DeviceImageSubresourceInfo;
  PhysicalDeviceShaderCorePropertiesARM: PhysicalDeviceShaderCorePropertiesARM;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM: PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM;
  MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM: MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM;
  QueryLowLatencySupportNV: QueryLowLatencySupportNV;
  MemoryMapInfo: MemoryMapInfo;
  MemoryUnmapInfo: MemoryUnmapInfo;
  PhysicalDeviceShaderObjectFeaturesEXT: PhysicalDeviceShaderObjectFeaturesEXT;
  PhysicalDeviceShaderObjectPropertiesEXT: PhysicalDeviceShaderObjectPropertiesEXT;
  ShaderCreateInfoEXT: ShaderCreateInfoEXT;
  PhysicalDeviceShaderTileImageFeaturesEXT: PhysicalDeviceShaderTileImageFeaturesEXT;
  PhysicalDeviceShaderTileImagePropertiesEXT: PhysicalDeviceShaderTileImagePropertiesEXT;
  ImportScreenBufferInfoQNX: ImportScreenBufferInfoQNX;
  ScreenBufferPropertiesQNX: ScreenBufferPropertiesQNX;
  ScreenBufferFormatPropertiesQNX: ScreenBufferFormatPropertiesQNX;
  ExternalFormatQNX: ExternalFormatQNX;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX: PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX;
  PhysicalDeviceCooperativeMatrixFeaturesKHR: PhysicalDeviceCooperativeMatrixFeaturesKHR;
  CooperativeMatrixPropertiesKHR: CooperativeMatrixPropertiesKHR;
  PhysicalDeviceCooperativeMatrixPropertiesKHR: PhysicalDeviceCooperativeMatrixPropertiesKHR;
  PhysicalDeviceShaderEnqueuePropertiesAMDX: PhysicalDeviceShaderEnqueuePropertiesAMDX;
  PhysicalDeviceShaderEnqueueFeaturesAMDX: PhysicalDeviceShaderEnqueueFeaturesAMDX;
  ExecutionGraphPipelineCreateInfoAMDX: ExecutionGraphPipelineCreateInfoAMDX;
  PipelineShaderStageNodeCreateInfoAMDX: PipelineShaderStageNodeCreateInfoAMDX;
  ExecutionGraphPipelineScratchSizeAMDX: ExecutionGraphPipelineScratchSizeAMDX;
  DispatchGraphInfoAMDX: DispatchGraphInfoAMDX;
  DispatchGraphCountInfoAMDX: DispatchGraphCountInfoAMDX;
  PhysicalDeviceAntiLagFeaturesAMD: PhysicalDeviceAntiLagFeaturesAMD;
  AntiLagDataAMD: AntiLagDataAMD;
  AntiLagPresentationInfoAMD: AntiLagPresentationInfoAMD;
  BindMemoryStatus: BindMemoryStatus;
  BindDescriptorSetsInfo: BindDescriptorSetsInfo;
  PushConstantsInfo: PushConstantsInfo;
  PushDescriptorSetInfo: PushDescriptorSetInfo;
  PushDescriptorSetWithTemplateInfo: PushDescriptorSetWithTemplateInfo;
  SetDescriptorBufferOffsetsInfoEXT: SetDescriptorBufferOffsetsInfoEXT;
  BindDescriptorBufferEmbeddedSamplersInfoEXT: BindDescriptorBufferEmbeddedSamplersInfoEXT;
  PhysicalDeviceCubicClampFeaturesQCOM: PhysicalDeviceCubicClampFeaturesQCOM;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM: PhysicalDeviceYcbcrDegammaFeaturesQCOM;
  SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM: SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM;
  PhysicalDeviceCubicWeightsFeaturesQCOM: PhysicalDeviceCubicWeightsFeaturesQCOM;
  SamplerCubicWeightsCreateInfoQCOM: SamplerCubicWeightsCreateInfoQCOM;
  BlitImageCubicWeightsInfoQCOM: BlitImageCubicWeightsInfoQCOM;
  PhysicalDeviceImageProcessing2FeaturesQCOM: PhysicalDeviceImageProcessing2FeaturesQCOM;
  PhysicalDeviceImageProcessing2PropertiesQCOM: PhysicalDeviceImageProcessing2PropertiesQCOM;
  SamplerBlockMatchWindowCreateInfoQCOM: SamplerBlockMatchWindowCreateInfoQCOM;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV: PhysicalDeviceDescriptorPoolOverallocationFeaturesNV;
  PhysicalDeviceLayeredDriverPropertiesMSFT: PhysicalDeviceLayeredDriverPropertiesMSFT;
  PhysicalDevicePerStageDescriptorSetFeaturesNV: PhysicalDevicePerStageDescriptorSetFeaturesNV;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID: PhysicalDeviceExternalFormatResolveFeaturesANDROID;
  PhysicalDeviceExternalFormatResolvePropertiesANDROID: PhysicalDeviceExternalFormatResolvePropertiesANDROID;
  AndroidHardwareBufferFormatResolvePropertiesANDROID: AndroidHardwareBufferFormatResolvePropertiesANDROID;
  LatencySleepModeInfoNV: LatencySleepModeInfoNV;
  LatencySleepInfoNV: LatencySleepInfoNV;
  SetLatencyMarkerInfoNV: SetLatencyMarkerInfoNV;
  GetLatencyMarkerInfoNV: GetLatencyMarkerInfoNV;
  LatencyTimingsFrameReportNV: LatencyTimingsFrameReportNV;
  OutOfBandQueueTypeInfoNV: OutOfBandQueueTypeInfoNV;
  LatencySubmissionPresentIdNV: LatencySubmissionPresentIdNV;
  SwapchainLatencyCreateInfoNV: SwapchainLatencyCreateInfoNV;
  LatencySurfaceCapabilitiesNV: LatencySurfaceCapabilitiesNV;
  PhysicalDeviceCudaKernelLaunchFeaturesNV: PhysicalDeviceCudaKernelLaunchFeaturesNV;
  PhysicalDeviceCudaKernelLaunchPropertiesNV: PhysicalDeviceCudaKernelLaunchPropertiesNV;
  DeviceQueueShaderCoreControlCreateInfoARM: DeviceQueueShaderCoreControlCreateInfoARM;
  PhysicalDeviceSchedulingControlsFeaturesARM: PhysicalDeviceSchedulingControlsFeaturesARM;
  PhysicalDeviceSchedulingControlsPropertiesARM: PhysicalDeviceSchedulingControlsPropertiesARM;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG: PhysicalDeviceRelaxedLineRasterizationFeaturesIMG;
  PhysicalDeviceRenderPassStripedFeaturesARM: PhysicalDeviceRenderPassStripedFeaturesARM;
  PhysicalDeviceRenderPassStripedPropertiesARM: PhysicalDeviceRenderPassStripedPropertiesARM;
  RenderPassStripeInfoARM: RenderPassStripeInfoARM;
  RenderPassStripeBeginInfoARM: RenderPassStripeBeginInfoARM;
  RenderPassStripeSubmitInfoARM: RenderPassStripeSubmitInfoARM;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM: PhysicalDevicePipelineOpacityMicromapFeaturesARM;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR: PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR;
  PhysicalDeviceShaderSubgroupRotateFeatures: PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderExpectAssumeFeatures: PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderFloatControls2Features: PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceDynamicRenderingLocalReadFeatures: PhysicalDeviceDynamicRenderingLocalReadFeatures;
  RenderingAttachmentLocationInfo: RenderingAttachmentLocationInfo;
  RenderingInputAttachmentIndexInfo: RenderingInputAttachmentIndexInfo;
  PhysicalDeviceShaderQuadControlFeaturesKHR: PhysicalDeviceShaderQuadControlFeaturesKHR;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV: PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT: PhysicalDeviceMapMemoryPlacedFeaturesEXT;
  PhysicalDeviceMapMemoryPlacedPropertiesEXT: PhysicalDeviceMapMemoryPlacedPropertiesEXT;
  MemoryMapPlacedInfoEXT: MemoryMapPlacedInfoEXT;
  PhysicalDeviceRawAccessChainsFeaturesNV: PhysicalDeviceRawAccessChainsFeaturesNV;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV: PhysicalDeviceCommandBufferInheritanceFeaturesNV;
  PhysicalDeviceImageAlignmentControlFeaturesMESA: PhysicalDeviceImageAlignmentControlFeaturesMESA;
  PhysicalDeviceImageAlignmentControlPropertiesMESA: PhysicalDeviceImageAlignmentControlPropertiesMESA;
  ImageAlignmentControlCreateInfoMESA: ImageAlignmentControlCreateInfoMESA;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT: PhysicalDeviceShaderReplicatedCompositesFeaturesEXT;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT: PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT;
  DepthClampRangeEXT: DepthClampRangeEXT;
  PhysicalDeviceCooperativeMatrix2FeaturesNV: PhysicalDeviceCooperativeMatrix2FeaturesNV;
  PhysicalDeviceCooperativeMatrix2PropertiesNV: PhysicalDeviceCooperativeMatrix2PropertiesNV;
  CooperativeMatrixFlexibleDimensionsPropertiesNV: CooperativeMatrixFlexibleDimensionsPropertiesNV;
  PhysicalDeviceHdrVividFeaturesHUAWEI: PhysicalDeviceHdrVividFeaturesHUAWEI;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT: PhysicalDeviceVertexAttributeRobustnessFeaturesEXT;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR: PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceCooperativeVectorFeaturesNV: PhysicalDeviceCooperativeVectorFeaturesNV;
  CooperativeVectorPropertiesNV: CooperativeVectorPropertiesNV;
  PhysicalDeviceCooperativeVectorPropertiesNV: PhysicalDeviceCooperativeVectorPropertiesNV;
  ConvertCooperativeVectorMatrixInfoNV: ConvertCooperativeVectorMatrixInfoNV;
  SetPresentConfigNV: SetPresentConfigNV;
  PhysicalDevicePresentMeteringFeaturesNV: PhysicalDevicePresentMeteringFeaturesNV;
  BufferUsageFlags2CreateInfoKHR: BufferUsageFlags2CreateInfoKHR;
  PipelineCreateFlags2CreateInfoKHR: PipelineCreateFlags2CreateInfoKHR;
  DevicePrivateDataCreateInfoEXT: DevicePrivateDataCreateInfoEXT;
  PrivateDataSlotCreateInfoEXT: PrivateDataSlotCreateInfoEXT;
  PhysicalDevicePrivateDataFeaturesEXT: PhysicalDevicePrivateDataFeaturesEXT;
  PhysicalDeviceFeatures2KHR: PhysicalDeviceFeatures2KHR;
  PhysicalDeviceProperties2KHR: PhysicalDeviceProperties2KHR;
  FormatProperties2KHR: FormatProperties2KHR;
  ImageFormatProperties2KHR: ImageFormatProperties2KHR;
  PhysicalDeviceImageFormatInfo2KHR: PhysicalDeviceImageFormatInfo2KHR;
  QueueFamilyProperties2KHR: QueueFamilyProperties2KHR;
  PhysicalDeviceMemoryProperties2KHR: PhysicalDeviceMemoryProperties2KHR;
  SparseImageFormatProperties2KHR: SparseImageFormatProperties2KHR;
  PhysicalDeviceSparseImageFormatInfo2KHR: PhysicalDeviceSparseImageFormatInfo2KHR;
  PhysicalDevicePushDescriptorPropertiesKHR: PhysicalDevicePushDescriptorPropertiesKHR;
  ConformanceVersionKHR: ConformanceVersionKHR;
  PhysicalDeviceDriverPropertiesKHR: PhysicalDeviceDriverPropertiesKHR;
  PhysicalDeviceVariablePointersFeaturesKHR: PhysicalDeviceVariablePointersFeaturesKHR;
  PhysicalDeviceVariablePointerFeaturesKHR: PhysicalDeviceVariablePointerFeaturesKHR;
  PhysicalDeviceVariablePointerFeatures: PhysicalDeviceVariablePointerFeatures;
  ExternalMemoryPropertiesKHR: ExternalMemoryPropertiesKHR;
  PhysicalDeviceExternalImageFormatInfoKHR: PhysicalDeviceExternalImageFormatInfoKHR;
  ExternalImageFormatPropertiesKHR: ExternalImageFormatPropertiesKHR;
  PhysicalDeviceExternalBufferInfoKHR: PhysicalDeviceExternalBufferInfoKHR;
  ExternalBufferPropertiesKHR: ExternalBufferPropertiesKHR;
  PhysicalDeviceIDPropertiesKHR: PhysicalDeviceIDPropertiesKHR;
  ExternalMemoryImageCreateInfoKHR: ExternalMemoryImageCreateInfoKHR;
  ExternalMemoryBufferCreateInfoKHR: ExternalMemoryBufferCreateInfoKHR;
  ExportMemoryAllocateInfoKHR: ExportMemoryAllocateInfoKHR;
  PhysicalDeviceExternalSemaphoreInfoKHR: PhysicalDeviceExternalSemaphoreInfoKHR;
  ExternalSemaphorePropertiesKHR: ExternalSemaphorePropertiesKHR;
  ExportSemaphoreCreateInfoKHR: ExportSemaphoreCreateInfoKHR;
  PhysicalDeviceExternalFenceInfoKHR: PhysicalDeviceExternalFenceInfoKHR;
  ExternalFencePropertiesKHR: ExternalFencePropertiesKHR;
  ExportFenceCreateInfoKHR: ExportFenceCreateInfoKHR;
  PhysicalDeviceMultiviewFeaturesKHR: PhysicalDeviceMultiviewFeaturesKHR;
  PhysicalDeviceMultiviewPropertiesKHR: PhysicalDeviceMultiviewPropertiesKHR;
  RenderPassMultiviewCreateInfoKHR: RenderPassMultiviewCreateInfoKHR;
  PhysicalDeviceGroupPropertiesKHR: PhysicalDeviceGroupPropertiesKHR;
  MemoryAllocateFlagsInfoKHR: MemoryAllocateFlagsInfoKHR;
  BindBufferMemoryInfoKHR: BindBufferMemoryInfoKHR;
  BindBufferMemoryDeviceGroupInfoKHR: BindBufferMemoryDeviceGroupInfoKHR;
  BindImageMemoryInfoKHR: BindImageMemoryInfoKHR;
  BindImageMemoryDeviceGroupInfoKHR: BindImageMemoryDeviceGroupInfoKHR;
  DeviceGroupRenderPassBeginInfoKHR: DeviceGroupRenderPassBeginInfoKHR;
  DeviceGroupCommandBufferBeginInfoKHR: DeviceGroupCommandBufferBeginInfoKHR;
  DeviceGroupSubmitInfoKHR: DeviceGroupSubmitInfoKHR;
  DeviceGroupBindSparseInfoKHR: DeviceGroupBindSparseInfoKHR;
  DeviceGroupDeviceCreateInfoKHR: DeviceGroupDeviceCreateInfoKHR;
  DescriptorUpdateTemplateEntryKHR: DescriptorUpdateTemplateEntryKHR;
  DescriptorUpdateTemplateCreateInfoKHR: DescriptorUpdateTemplateCreateInfoKHR;
  InputAttachmentAspectReferenceKHR: InputAttachmentAspectReferenceKHR;
  RenderPassInputAttachmentAspectCreateInfoKHR: RenderPassInputAttachmentAspectCreateInfoKHR;
  PhysicalDevice16BitStorageFeaturesKHR: PhysicalDevice16BitStorageFeaturesKHR;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR: PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR;
  BufferMemoryRequirementsInfo2KHR: BufferMemoryRequirementsInfo2KHR;
  DeviceBufferMemoryRequirementsKHR: DeviceBufferMemoryRequirementsKHR;
  ImageMemoryRequirementsInfo2KHR: ImageMemoryRequirementsInfo2KHR;
  ImageSparseMemoryRequirementsInfo2KHR: ImageSparseMemoryRequirementsInfo2KHR;
  DeviceImageMemoryRequirementsKHR: DeviceImageMemoryRequirementsKHR;
  MemoryRequirements2KHR: MemoryRequirements2KHR;
  SparseImageMemoryRequirements2KHR: SparseImageMemoryRequirements2KHR;
  PhysicalDevicePointClippingPropertiesKHR: PhysicalDevicePointClippingPropertiesKHR;
  MemoryDedicatedRequirementsKHR: MemoryDedicatedRequirementsKHR;
  MemoryDedicatedAllocateInfoKHR: MemoryDedicatedAllocateInfoKHR;
  ImageViewUsageCreateInfoKHR: ImageViewUsageCreateInfoKHR;
  PipelineTessellationDomainOriginStateCreateInfoKHR: PipelineTessellationDomainOriginStateCreateInfoKHR;
  SamplerYcbcrConversionInfoKHR: SamplerYcbcrConversionInfoKHR;
  SamplerYcbcrConversionCreateInfoKHR: SamplerYcbcrConversionCreateInfoKHR;
  BindImagePlaneMemoryInfoKHR: BindImagePlaneMemoryInfoKHR;
  ImagePlaneMemoryRequirementsInfoKHR: ImagePlaneMemoryRequirementsInfoKHR;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR: PhysicalDeviceSamplerYcbcrConversionFeaturesKHR;
  SamplerYcbcrConversionImageFormatPropertiesKHR: SamplerYcbcrConversionImageFormatPropertiesKHR;
  PhysicalDeviceSamplerFilterMinmaxPropertiesEXT: PhysicalDeviceSamplerFilterMinmaxPropertiesEXT;
  SamplerReductionModeCreateInfoEXT: SamplerReductionModeCreateInfoEXT;
  PhysicalDeviceInlineUniformBlockFeaturesEXT: PhysicalDeviceInlineUniformBlockFeaturesEXT;
  PhysicalDeviceInlineUniformBlockPropertiesEXT: PhysicalDeviceInlineUniformBlockPropertiesEXT;
  WriteDescriptorSetInlineUniformBlockEXT: WriteDescriptorSetInlineUniformBlockEXT;
  DescriptorPoolInlineUniformBlockCreateInfoEXT: DescriptorPoolInlineUniformBlockCreateInfoEXT;
  ImageFormatListCreateInfoKHR: ImageFormatListCreateInfoKHR;
  PhysicalDeviceMaintenance3PropertiesKHR: PhysicalDeviceMaintenance3PropertiesKHR;
  PhysicalDeviceMaintenance4FeaturesKHR: PhysicalDeviceMaintenance4FeaturesKHR;
  PhysicalDeviceMaintenance4PropertiesKHR: PhysicalDeviceMaintenance4PropertiesKHR;
  PhysicalDeviceMaintenance5FeaturesKHR: PhysicalDeviceMaintenance5FeaturesKHR;
  PhysicalDeviceMaintenance5PropertiesKHR: PhysicalDeviceMaintenance5PropertiesKHR;
  PhysicalDeviceMaintenance6FeaturesKHR: PhysicalDeviceMaintenance6FeaturesKHR;
  PhysicalDeviceMaintenance6PropertiesKHR: PhysicalDeviceMaintenance6PropertiesKHR;
  RenderingAreaInfoKHR: RenderingAreaInfoKHR;
  DescriptorSetLayoutSupportKHR: DescriptorSetLayoutSupportKHR;
  PhysicalDeviceShaderDrawParameterFeatures: PhysicalDeviceShaderDrawParameterFeatures;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR: PhysicalDeviceShaderFloat16Int8FeaturesKHR;
  PhysicalDeviceFloat16Int8FeaturesKHR: PhysicalDeviceFloat16Int8FeaturesKHR;
  PhysicalDeviceFloatControlsPropertiesKHR: PhysicalDeviceFloatControlsPropertiesKHR;
  PhysicalDeviceHostQueryResetFeaturesEXT: PhysicalDeviceHostQueryResetFeaturesEXT;
  DeviceQueueGlobalPriorityCreateInfoKHR: DeviceQueueGlobalPriorityCreateInfoKHR;
  DeviceQueueGlobalPriorityCreateInfoEXT: DeviceQueueGlobalPriorityCreateInfoEXT;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR: PhysicalDeviceGlobalPriorityQueryFeaturesKHR;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT: PhysicalDeviceGlobalPriorityQueryFeaturesEXT;
  QueueFamilyGlobalPriorityPropertiesKHR: QueueFamilyGlobalPriorityPropertiesKHR;
  QueueFamilyGlobalPriorityPropertiesEXT: QueueFamilyGlobalPriorityPropertiesEXT;
  CalibratedTimestampInfoEXT: CalibratedTimestampInfoEXT;
  PhysicalDeviceDescriptorIndexingFeaturesEXT: PhysicalDeviceDescriptorIndexingFeaturesEXT;
  PhysicalDeviceDescriptorIndexingPropertiesEXT: PhysicalDeviceDescriptorIndexingPropertiesEXT;
  DescriptorSetLayoutBindingFlagsCreateInfoEXT: DescriptorSetLayoutBindingFlagsCreateInfoEXT;
  DescriptorSetVariableDescriptorCountAllocateInfoEXT: DescriptorSetVariableDescriptorCountAllocateInfoEXT;
  DescriptorSetVariableDescriptorCountLayoutSupportEXT: DescriptorSetVariableDescriptorCountLayoutSupportEXT;
  AttachmentDescription2KHR: AttachmentDescription2KHR;
  AttachmentReference2KHR: AttachmentReference2KHR;
  SubpassDescription2KHR: SubpassDescription2KHR;
  SubpassDependency2KHR: SubpassDependency2KHR;
  RenderPassCreateInfo2KHR: RenderPassCreateInfo2KHR;
  SubpassBeginInfoKHR: SubpassBeginInfoKHR;
  SubpassEndInfoKHR: SubpassEndInfoKHR;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR: PhysicalDeviceTimelineSemaphoreFeaturesKHR;
  PhysicalDeviceTimelineSemaphorePropertiesKHR: PhysicalDeviceTimelineSemaphorePropertiesKHR;
  SemaphoreTypeCreateInfoKHR: SemaphoreTypeCreateInfoKHR;
  TimelineSemaphoreSubmitInfoKHR: TimelineSemaphoreSubmitInfoKHR;
  SemaphoreWaitInfoKHR: SemaphoreWaitInfoKHR;
  SemaphoreSignalInfoKHR: SemaphoreSignalInfoKHR;
  VertexInputBindingDivisorDescriptionKHR: VertexInputBindingDivisorDescriptionKHR;
  VertexInputBindingDivisorDescriptionEXT: VertexInputBindingDivisorDescriptionEXT;
  PipelineVertexInputDivisorStateCreateInfoKHR: PipelineVertexInputDivisorStateCreateInfoKHR;
  PipelineVertexInputDivisorStateCreateInfoEXT: PipelineVertexInputDivisorStateCreateInfoEXT;
  PhysicalDeviceVertexAttributeDivisorPropertiesKHR: PhysicalDeviceVertexAttributeDivisorPropertiesKHR;
  PhysicalDevice8BitStorageFeaturesKHR: PhysicalDevice8BitStorageFeaturesKHR;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR: PhysicalDeviceVulkanMemoryModelFeaturesKHR;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR: PhysicalDeviceShaderAtomicInt64FeaturesKHR;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR: PhysicalDeviceVertexAttributeDivisorFeaturesKHR;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT: PhysicalDeviceVertexAttributeDivisorFeaturesEXT;
  PhysicalDeviceDepthStencilResolvePropertiesKHR: PhysicalDeviceDepthStencilResolvePropertiesKHR;
  SubpassDescriptionDepthStencilResolveKHR: SubpassDescriptionDepthStencilResolveKHR;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV: PhysicalDeviceComputeShaderDerivativesFeaturesNV;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV: PhysicalDeviceFragmentShaderBarycentricFeaturesNV;
  ImageStencilUsageCreateInfoEXT: ImageStencilUsageCreateInfoEXT;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT: PhysicalDeviceScalarBlockLayoutFeaturesEXT;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR: PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR: PhysicalDeviceBufferDeviceAddressFeaturesKHR;
  PhysicalDeviceBufferAddressFeaturesEXT: PhysicalDeviceBufferAddressFeaturesEXT;
  BufferDeviceAddressInfoKHR: BufferDeviceAddressInfoKHR;
  BufferDeviceAddressInfoEXT: BufferDeviceAddressInfoEXT;
  BufferOpaqueCaptureAddressCreateInfoKHR: BufferOpaqueCaptureAddressCreateInfoKHR;
  PhysicalDeviceImagelessFramebufferFeaturesKHR: PhysicalDeviceImagelessFramebufferFeaturesKHR;
  FramebufferAttachmentsCreateInfoKHR: FramebufferAttachmentsCreateInfoKHR;
  FramebufferAttachmentImageInfoKHR: FramebufferAttachmentImageInfoKHR;
  RenderPassAttachmentBeginInfoKHR: RenderPassAttachmentBeginInfoKHR;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT: PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT;
  PipelineCreationFeedbackEXT: PipelineCreationFeedbackEXT;
  PipelineCreationFeedbackCreateInfoEXT: PipelineCreationFeedbackCreateInfoEXT;
  QueryPoolCreateInfoINTEL: QueryPoolCreateInfoINTEL;
  PhysicalDeviceIndexTypeUint8FeaturesKHR: PhysicalDeviceIndexTypeUint8FeaturesKHR;
  PhysicalDeviceIndexTypeUint8FeaturesEXT: PhysicalDeviceIndexTypeUint8FeaturesEXT;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR: PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR;
  AttachmentReferenceStencilLayoutKHR: AttachmentReferenceStencilLayoutKHR;
  AttachmentDescriptionStencilLayoutKHR: AttachmentDescriptionStencilLayoutKHR;
  PipelineInfoEXT: PipelineInfoEXT;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT: PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT;
  PhysicalDeviceTexelBufferAlignmentPropertiesEXT: PhysicalDeviceTexelBufferAlignmentPropertiesEXT;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT: PhysicalDeviceSubgroupSizeControlFeaturesEXT;
  PhysicalDeviceSubgroupSizeControlPropertiesEXT: PhysicalDeviceSubgroupSizeControlPropertiesEXT;
  PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT: PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT;
  ShaderRequiredSubgroupSizeCreateInfoEXT: ShaderRequiredSubgroupSizeCreateInfoEXT;
  MemoryOpaqueCaptureAddressAllocateInfoKHR: MemoryOpaqueCaptureAddressAllocateInfoKHR;
  DeviceMemoryOpaqueCaptureAddressInfoKHR: DeviceMemoryOpaqueCaptureAddressInfoKHR;
  PhysicalDeviceLineRasterizationFeaturesKHR: PhysicalDeviceLineRasterizationFeaturesKHR;
  PhysicalDeviceLineRasterizationFeaturesEXT: PhysicalDeviceLineRasterizationFeaturesEXT;
  PhysicalDeviceLineRasterizationPropertiesKHR: PhysicalDeviceLineRasterizationPropertiesKHR;
  PhysicalDeviceLineRasterizationPropertiesEXT: PhysicalDeviceLineRasterizationPropertiesEXT;
  PipelineRasterizationLineStateCreateInfoKHR: PipelineRasterizationLineStateCreateInfoKHR;
  PipelineRasterizationLineStateCreateInfoEXT: PipelineRasterizationLineStateCreateInfoEXT;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT: PhysicalDevicePipelineCreationCacheControlFeaturesEXT;
  PhysicalDeviceToolPropertiesEXT: PhysicalDeviceToolPropertiesEXT;
  AabbPositionsNV: AabbPositionsNV;
  TransformMatrixNV: TransformMatrixNV;
  AccelerationStructureInstanceNV: AccelerationStructureInstanceNV;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR: PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR;
  PhysicalDeviceImageRobustnessFeaturesEXT: PhysicalDeviceImageRobustnessFeaturesEXT;
  BufferCopy2KHR: BufferCopy2KHR;
  ImageCopy2KHR: ImageCopy2KHR;
  ImageBlit2KHR: ImageBlit2KHR;
  BufferImageCopy2KHR: BufferImageCopy2KHR;
  ImageResolve2KHR: ImageResolve2KHR;
  CopyBufferInfo2KHR: CopyBufferInfo2KHR;
  CopyImageInfo2KHR: CopyImageInfo2KHR;
  BlitImageInfo2KHR: BlitImageInfo2KHR;
  CopyBufferToImageInfo2KHR: CopyBufferToImageInfo2KHR;
  CopyImageToBufferInfo2KHR: CopyImageToBufferInfo2KHR;
  ResolveImageInfo2KHR: ResolveImageInfo2KHR;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR: PhysicalDeviceShaderTerminateInvocationFeaturesKHR;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE: PhysicalDeviceMutableDescriptorTypeFeaturesVALVE;
  MutableDescriptorTypeListVALVE: MutableDescriptorTypeListVALVE;
  MutableDescriptorTypeCreateInfoVALVE: MutableDescriptorTypeCreateInfoVALVE;
  MemoryBarrier2KHR: MemoryBarrier2KHR;
  ImageMemoryBarrier2KHR: ImageMemoryBarrier2KHR;
  BufferMemoryBarrier2KHR: BufferMemoryBarrier2KHR;
  DependencyInfoKHR: DependencyInfoKHR;
  SemaphoreSubmitInfoKHR: SemaphoreSubmitInfoKHR;
  CommandBufferSubmitInfoKHR: CommandBufferSubmitInfoKHR;
  SubmitInfo2KHR: SubmitInfo2KHR;
  PhysicalDeviceSynchronization2FeaturesKHR: PhysicalDeviceSynchronization2FeaturesKHR;
  PhysicalDeviceHostImageCopyFeaturesEXT: PhysicalDeviceHostImageCopyFeaturesEXT;
  PhysicalDeviceHostImageCopyPropertiesEXT: PhysicalDeviceHostImageCopyPropertiesEXT;
  MemoryToImageCopyEXT: MemoryToImageCopyEXT;
  ImageToMemoryCopyEXT: ImageToMemoryCopyEXT;
  CopyMemoryToImageInfoEXT: CopyMemoryToImageInfoEXT;
  CopyImageToMemoryInfoEXT: CopyImageToMemoryInfoEXT;
  CopyImageToImageInfoEXT: CopyImageToImageInfoEXT;
  HostImageLayoutTransitionInfoEXT: HostImageLayoutTransitionInfoEXT;
  SubresourceHostMemcpySizeEXT: SubresourceHostMemcpySizeEXT;
  HostImageCopyDevicePerformanceQueryEXT: HostImageCopyDevicePerformanceQueryEXT;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT: PhysicalDevicePipelineProtectedAccessFeaturesEXT;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR: PhysicalDeviceShaderIntegerDotProductFeaturesKHR;
  PhysicalDeviceShaderIntegerDotProductPropertiesKHR: PhysicalDeviceShaderIntegerDotProductPropertiesKHR;
  FormatProperties3KHR: FormatProperties3KHR;
  PipelineRenderingCreateInfoKHR: PipelineRenderingCreateInfoKHR;
  RenderingInfoKHR: RenderingInfoKHR;
  RenderingAttachmentInfoKHR: RenderingAttachmentInfoKHR;
  PhysicalDeviceDynamicRenderingFeaturesKHR: PhysicalDeviceDynamicRenderingFeaturesKHR;
  CommandBufferInheritanceRenderingInfoKHR: CommandBufferInheritanceRenderingInfoKHR;
  AttachmentSampleCountInfoNV: AttachmentSampleCountInfoNV;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM: PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM;
  ImageSubresource2KHR: ImageSubresource2KHR;
  ImageSubresource2EXT: ImageSubresource2EXT;
  SubresourceLayout2KHR: SubresourceLayout2KHR;
  SubresourceLayout2EXT: SubresourceLayout2EXT;
  PhysicalDevicePipelineRobustnessFeaturesEXT: PhysicalDevicePipelineRobustnessFeaturesEXT;
  PipelineRobustnessCreateInfoEXT: PipelineRobustnessCreateInfoEXT;
  PhysicalDevicePipelineRobustnessPropertiesEXT: PhysicalDevicePipelineRobustnessPropertiesEXT;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT: PhysicalDeviceDepthClampZeroOneFeaturesEXT;
  DeviceImageSubresourceInfoKHR: DeviceImageSubresourceInfoKHR;
  MemoryMapInfoKHR: MemoryMapInfoKHR;
  MemoryUnmapInfoKHR: MemoryUnmapInfoKHR;
  BindMemoryStatusKHR: BindMemoryStatusKHR;
  BindDescriptorSetsInfoKHR: BindDescriptorSetsInfoKHR;
  PushConstantsInfoKHR: PushConstantsInfoKHR;
  PushDescriptorSetInfoKHR: PushDescriptorSetInfoKHR;
  PushDescriptorSetWithTemplateInfoKHR: PushDescriptorSetWithTemplateInfoKHR;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR: PhysicalDeviceShaderSubgroupRotateFeaturesKHR;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR: PhysicalDeviceShaderExpectAssumeFeaturesKHR;
  PhysicalDeviceShaderFloatControls2FeaturesKHR: PhysicalDeviceShaderFloatControls2FeaturesKHR;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR: PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR;
  RenderingAttachmentLocationInfoKHR: RenderingAttachmentLocationInfoKHR;
  RenderingInputAttachmentIndexInfoKHR: RenderingInputAttachmentIndexInfoKHR;
};
/** Every handle, enum and set of flags, by name. */
export type Values = {
  Instance: Handle<"Instance">;
  PhysicalDevice: Handle<"PhysicalDevice">;
  Device: Handle<"Device">;
  Queue: Handle<"Queue">;
  CommandBuffer: Handle<"CommandBuffer">;
  DeviceMemory: Handle<"DeviceMemory">;
  CommandPool: Handle<"CommandPool">;
  Buffer: Handle<"Buffer">;
  BufferView: Handle<"BufferView">;
  Image: Handle<"Image">;
  ImageView: Handle<"ImageView">;
  ShaderModule: Handle<"ShaderModule">;
  Pipeline: Handle<"Pipeline">;
  PipelineLayout: Handle<"PipelineLayout">;
  Sampler: Handle<"Sampler">;
  DescriptorSet: Handle<"DescriptorSet">;
  DescriptorSetLayout: Handle<"DescriptorSetLayout">;
  DescriptorPool: Handle<"DescriptorPool">;
  Fence: Handle<"Fence">;
  Semaphore: Handle<"Semaphore">;
  Event: Handle<"Event">;
  QueryPool: Handle<"QueryPool">;
  Framebuffer: Handle<"Framebuffer">;
  RenderPass: Handle<"RenderPass">;
  PipelineCache: Handle<"PipelineCache">;
  PipelineBinaryKHR: Handle<"PipelineBinaryKHR">;
  IndirectCommandsLayoutNV: Handle<"IndirectCommandsLayoutNV">;
  IndirectCommandsLayoutEXT: Handle<"IndirectCommandsLayoutEXT">;
  IndirectExecutionSetEXT: Handle<"IndirectExecutionSetEXT">;
  DescriptorUpdateTemplate: Handle<"DescriptorUpdateTemplate">;
  SamplerYcbcrConversion: Handle<"SamplerYcbcrConversion">;
  ValidationCacheEXT: Handle<"ValidationCacheEXT">;
  AccelerationStructureKHR: Handle<"AccelerationStructureKHR">;
  AccelerationStructureNV: Handle<"AccelerationStructureNV">;
  PerformanceConfigurationINTEL: Handle<"PerformanceConfigurationINTEL">;
  BufferCollectionFUCHSIA: Handle<"BufferCollectionFUCHSIA">;
  DeferredOperationKHR: Handle<"DeferredOperationKHR">;
  PrivateDataSlot: Handle<"PrivateDataSlot">;
  CuModuleNVX: Handle<"CuModuleNVX">;
  CuFunctionNVX: Handle<"CuFunctionNVX">;
  OpticalFlowSessionNV: Handle<"OpticalFlowSessionNV">;
  MicromapEXT: Handle<"MicromapEXT">;
  ShaderEXT: Handle<"ShaderEXT">;
  DisplayKHR: Handle<"DisplayKHR">;
  DisplayModeKHR: Handle<"DisplayModeKHR">;
  SurfaceKHR: Handle<"SurfaceKHR">;
  SwapchainKHR: Handle<"SwapchainKHR">;
  DebugReportCallbackEXT: Handle<"DebugReportCallbackEXT">;
  DebugUtilsMessengerEXT: Handle<"DebugUtilsMessengerEXT">;
  VideoSessionKHR: Handle<"VideoSessionKHR">;
  VideoSessionParametersKHR: Handle<"VideoSessionParametersKHR">;
  CudaModuleNV: Handle<"CudaModuleNV">;
  CudaFunctionNV: Handle<"CudaFunctionNV">;
  ImageLayout: C.ImageLayout;
  AttachmentLoadOp: C.AttachmentLoadOp;
  AttachmentStoreOp: C.AttachmentStoreOp;
  ImageType: C.ImageType;
  ImageTiling: C.ImageTiling;
  ImageViewType: C.ImageViewType;
  CommandBufferLevel: C.CommandBufferLevel;
  ComponentSwizzle: C.ComponentSwizzle;
  DescriptorType: C.DescriptorType;
  QueryType: C.QueryType;
  BorderColor: C.BorderColor;
  PipelineBindPoint: C.PipelineBindPoint;
  PipelineCacheHeaderVersion: C.PipelineCacheHeaderVersion;
  PipelineCacheCreate: C.PipelineCacheCreate;
  PrimitiveTopology: C.PrimitiveTopology;
  SharingMode: C.SharingMode;
  IndexType: C.IndexType;
  Filter: C.Filter;
  SamplerMipmapMode: C.SamplerMipmapMode;
  SamplerAddressMode: C.SamplerAddressMode;
  CompareOp: C.CompareOp;
  PolygonMode: C.PolygonMode;
  FrontFace: C.FrontFace;
  BlendFactor: C.BlendFactor;
  BlendOp: C.BlendOp;
  StencilOp: C.StencilOp;
  LogicOp: C.LogicOp;
  InternalAllocationType: C.InternalAllocationType;
  SystemAllocationScope: C.SystemAllocationScope;
  PhysicalDeviceType: C.PhysicalDeviceType;
  VertexInputRate: C.VertexInputRate;
  Format: C.Format;
  StructureType: C.StructureType;
  SubpassContents: C.SubpassContents;
  Result: C.Result;
  DynamicState: C.DynamicState;
  DescriptorUpdateTemplateType: C.DescriptorUpdateTemplateType;
  ObjectType: C.ObjectType;
  RayTracingInvocationReorderModeNV: C.RayTracingInvocationReorderModeNV;
  RayTracingLssIndexingModeNV: C.RayTracingLssIndexingModeNV;
  RayTracingLssPrimitiveEndCapsModeNV: C.RayTracingLssPrimitiveEndCapsModeNV;
  DirectDriverLoadingModeLUNARG: C.DirectDriverLoadingModeLUNARG;
  AntiLagModeAMD: C.AntiLagModeAMD;
  AntiLagStageAMD: C.AntiLagStageAMD;
  QueueFlags: C.QueueFlags;
  CullMode: C.CullMode;
  RenderPassCreate: C.RenderPassCreate;
  DeviceQueueCreate: C.DeviceQueueCreate;
  MemoryProperty: C.MemoryProperty;
  MemoryHeapFlags: C.MemoryHeapFlags;
  Access: C.Access;
  BufferUsage: C.BufferUsage;
  BufferUsage2: C.BufferUsage2;
  BufferCreate: C.BufferCreate;
  ShaderStage: C.ShaderStage;
  ImageUsage: C.ImageUsage;
  ImageCreate: C.ImageCreate;
  ImageViewCreate: C.ImageViewCreate;
  SamplerCreate: C.SamplerCreate;
  PipelineCreate: C.PipelineCreate;
  PipelineCreate2: C.PipelineCreate2;
  PipelineShaderStageCreate: C.PipelineShaderStageCreate;
  ColorComponent: C.ColorComponent;
  FenceCreate: C.FenceCreate;
  FormatFeature: C.FormatFeature;
  QueryControl: C.QueryControl;
  QueryResult: C.QueryResult;
  CommandBufferUsage: C.CommandBufferUsage;
  QueryPipelineStatistic: C.QueryPipelineStatistic;
  MemoryMap: C.MemoryMap;
  ImageAspect: C.ImageAspect;
  SparseImageFormat: C.SparseImageFormat;
  SparseMemoryBindFlags: C.SparseMemoryBindFlags;
  PipelineStage: C.PipelineStage;
  CommandPoolCreate: C.CommandPoolCreate;
  CommandPoolReset: C.CommandPoolReset;
  CommandBufferReset: C.CommandBufferReset;
  SampleCount: C.SampleCount;
  AttachmentDescriptionFlags: C.AttachmentDescriptionFlags;
  StencilFace: C.StencilFace;
  DescriptorPoolCreate: C.DescriptorPoolCreate;
  Dependency: C.Dependency;
  SemaphoreType: C.SemaphoreType;
  SemaphoreWait: C.SemaphoreWait;
  PresentModeKHR: C.PresentModeKHR;
  ColorSpaceKHR: C.ColorSpaceKHR;
  DisplayPlaneAlphaKHR: C.DisplayPlaneAlphaKHR;
  CompositeAlphaKHR: C.CompositeAlphaKHR;
  SurfaceTransformKHR: C.SurfaceTransformKHR;
  DisplaySurfaceStereoTypeNV: C.DisplaySurfaceStereoTypeNV;
  TimeDomainKHR: C.TimeDomainKHR;
  DebugReportEXT: C.DebugReportEXT;
  DebugReportObjectTypeEXT: C.DebugReportObjectTypeEXT;
  DeviceMemoryReportEventTypeEXT: C.DeviceMemoryReportEventTypeEXT;
  RasterizationOrderAMD: C.RasterizationOrderAMD;
  ExternalMemoryHandleTypeNV: C.ExternalMemoryHandleTypeNV;
  ExternalMemoryFeatureNV: C.ExternalMemoryFeatureNV;
  ClusterAccelerationStructureIndexFormatNV: C.ClusterAccelerationStructureIndexFormatNV;
  ClusterAccelerationStructureTypeNV: C.ClusterAccelerationStructureTypeNV;
  ClusterAccelerationStructureOpTypeNV: C.ClusterAccelerationStructureOpTypeNV;
  ClusterAccelerationStructureOpModeNV: C.ClusterAccelerationStructureOpModeNV;
  ClusterAccelerationStructureClusterNV: C.ClusterAccelerationStructureClusterNV;
  ClusterAccelerationStructureGeometryNV: C.ClusterAccelerationStructureGeometryNV;
  ClusterAccelerationStructureAddressResolutionNV: C.ClusterAccelerationStructureAddressResolutionNV;
  ValidationCheckEXT: C.ValidationCheckEXT;
  ValidationFeatureEnableEXT: C.ValidationFeatureEnableEXT;
  ValidationFeatureDisableEXT: C.ValidationFeatureDisableEXT;
  LayerSettingTypeEXT: C.LayerSettingTypeEXT;
  SubgroupFeature: C.SubgroupFeature;
  IndirectCommandsLayoutUsageNV: C.IndirectCommandsLayoutUsageNV;
  IndirectStateNV: C.IndirectStateNV;
  IndirectCommandsTokenTypeNV: C.IndirectCommandsTokenTypeNV;
  DescriptorSetLayoutCreate: C.DescriptorSetLayoutCreate;
  ExternalMemoryHandleType: C.ExternalMemoryHandleType;
  ExternalMemoryFeature: C.ExternalMemoryFeature;
  ExternalSemaphoreHandleType: C.ExternalSemaphoreHandleType;
  ExternalSemaphoreFeature: C.ExternalSemaphoreFeature;
  SemaphoreImport: C.SemaphoreImport;
  ExternalFenceHandleType: C.ExternalFenceHandleType;
  ExternalFenceFeature: C.ExternalFenceFeature;
  FenceImport: C.FenceImport;
  SurfaceCounterEXT: C.SurfaceCounterEXT;
  DisplayPowerStateEXT: C.DisplayPowerStateEXT;
  DeviceEventTypeEXT: C.DeviceEventTypeEXT;
  DisplayEventTypeEXT: C.DisplayEventTypeEXT;
  PeerMemoryFeature: C.PeerMemoryFeature;
  MemoryAllocate: C.MemoryAllocate;
  DeviceGroupPresentModeKHR: C.DeviceGroupPresentModeKHR;
  SwapchainCreateKHR: C.SwapchainCreateKHR;
  ViewportCoordinateSwizzleNV: C.ViewportCoordinateSwizzleNV;
  DiscardRectangleModeEXT: C.DiscardRectangleModeEXT;
  SubpassDescriptionFlags: C.SubpassDescriptionFlags;
  PointClippingBehavior: C.PointClippingBehavior;
  SamplerReductionMode: C.SamplerReductionMode;
  TessellationDomainOrigin: C.TessellationDomainOrigin;
  SamplerYcbcrModelConversion: C.SamplerYcbcrModelConversion;
  SamplerYcbcrRange: C.SamplerYcbcrRange;
  ChromaLocation: C.ChromaLocation;
  BlendOverlapEXT: C.BlendOverlapEXT;
  CoverageModulationModeNV: C.CoverageModulationModeNV;
  CoverageReductionModeNV: C.CoverageReductionModeNV;
  ValidationCacheHeaderVersionEXT: C.ValidationCacheHeaderVersionEXT;
  ShaderInfoTypeAMD: C.ShaderInfoTypeAMD;
  QueueGlobalPriority: C.QueueGlobalPriority;
  DebugUtilsMessageSeverityEXT: C.DebugUtilsMessageSeverityEXT;
  DebugUtilsMessageTypeEXT: C.DebugUtilsMessageTypeEXT;
  ConservativeRasterizationModeEXT: C.ConservativeRasterizationModeEXT;
  DescriptorBinding: C.DescriptorBinding;
  VendorId: C.VendorId;
  DriverId: C.DriverId;
  ConditionalRenderingEXT: C.ConditionalRenderingEXT;
  ResolveMode: C.ResolveMode;
  ShadingRatePaletteEntryNV: C.ShadingRatePaletteEntryNV;
  CoarseSampleOrderTypeNV: C.CoarseSampleOrderTypeNV;
  GeometryInstanceKHR: C.GeometryInstanceKHR;
  GeometryKHR: C.GeometryKHR;
  BuildAccelerationStructureKHR: C.BuildAccelerationStructureKHR;
  AccelerationStructureCreateKHR: C.AccelerationStructureCreateKHR;
  CopyAccelerationStructureModeKHR: C.CopyAccelerationStructureModeKHR;
  BuildAccelerationStructureModeKHR: C.BuildAccelerationStructureModeKHR;
  AccelerationStructureTypeKHR: C.AccelerationStructureTypeKHR;
  GeometryTypeKHR: C.GeometryTypeKHR;
  AccelerationStructureMemoryRequirementsTypeNV: C.AccelerationStructureMemoryRequirementsTypeNV;
  AccelerationStructureBuildTypeKHR: C.AccelerationStructureBuildTypeKHR;
  RayTracingShaderGroupTypeKHR: C.RayTracingShaderGroupTypeKHR;
  AccelerationStructureCompatibilityKHR: C.AccelerationStructureCompatibilityKHR;
  ShaderGroupShaderKHR: C.ShaderGroupShaderKHR;
  MemoryOverallocationBehaviorAMD: C.MemoryOverallocationBehaviorAMD;
  FramebufferCreate: C.FramebufferCreate;
  DeviceDiagnosticsConfigNV: C.DeviceDiagnosticsConfigNV;
  PipelineCreationFeedbackFlags: C.PipelineCreationFeedbackFlags;
  FullScreenExclusiveEXT: C.FullScreenExclusiveEXT;
  PerformanceCounterScopeKHR: C.PerformanceCounterScopeKHR;
  MemoryDecompressionMethodNV: C.MemoryDecompressionMethodNV;
  PerformanceCounterUnitKHR: C.PerformanceCounterUnitKHR;
  PerformanceCounterStorageKHR: C.PerformanceCounterStorageKHR;
  PerformanceCounterDescriptionFlagsKHR: C.PerformanceCounterDescriptionFlagsKHR;
  PerformanceConfigurationTypeINTEL: C.PerformanceConfigurationTypeINTEL;
  QueryPoolSamplingModeINTEL: C.QueryPoolSamplingModeINTEL;
  PerformanceOverrideTypeINTEL: C.PerformanceOverrideTypeINTEL;
  PerformanceParameterTypeINTEL: C.PerformanceParameterTypeINTEL;
  PerformanceValueTypeINTEL: C.PerformanceValueTypeINTEL;
  ShaderFloatControlsIndependence: C.ShaderFloatControlsIndependence;
  PipelineExecutableStatisticFormatKHR: C.PipelineExecutableStatisticFormatKHR;
  LineRasterizationMode: C.LineRasterizationMode;
  ToolPurpose: C.ToolPurpose;
  FragmentShadingRateCombinerOpKHR: C.FragmentShadingRateCombinerOpKHR;
  FragmentShadingRateNV: C.FragmentShadingRateNV;
  FragmentShadingRateTypeNV: C.FragmentShadingRateTypeNV;
  SubpassMergeStatusEXT: C.SubpassMergeStatusEXT;
  Access2: C.Access2;
  PipelineStage2: C.PipelineStage2;
  Submit: C.Submit;
  EventCreate: C.EventCreate;
  PipelineLayoutCreate: C.PipelineLayoutCreate;
  ProvokingVertexModeEXT: C.ProvokingVertexModeEXT;
  AccelerationStructureMotionInstanceTypeNV: C.AccelerationStructureMotionInstanceTypeNV;
  PipelineColorBlendStateCreate: C.PipelineColorBlendStateCreate;
  PipelineDepthStencilStateCreate: C.PipelineDepthStencilStateCreate;
  GraphicsPipelineLibraryEXT: C.GraphicsPipelineLibraryEXT;
  DeviceAddressBindingEXT: C.DeviceAddressBindingEXT;
  DeviceAddressBindingTypeEXT: C.DeviceAddressBindingTypeEXT;
  FrameBoundaryFlagsEXT: C.FrameBoundaryFlagsEXT;
  PresentScalingEXT: C.PresentScalingEXT;
  PresentGravityEXT: C.PresentGravityEXT;
  PhysicalDeviceSchedulingControlsARM: C.PhysicalDeviceSchedulingControlsARM;
  VideoCodecOperationKHR: C.VideoCodecOperationKHR;
  VideoChromaSubsamplingKHR: C.VideoChromaSubsamplingKHR;
  VideoComponentBitDepthKHR: C.VideoComponentBitDepthKHR;
  VideoCapabilityKHR: C.VideoCapabilityKHR;
  VideoSessionCreateKHR: C.VideoSessionCreateKHR;
  VideoSessionParametersCreateKHR: C.VideoSessionParametersCreateKHR;
  VideoDecodeH264PictureLayoutKHR: C.VideoDecodeH264PictureLayoutKHR;
  VideoCodingControlKHR: C.VideoCodingControlKHR;
  QueryResultStatusKHR: C.QueryResultStatusKHR;
  VideoDecodeUsageKHR: C.VideoDecodeUsageKHR;
  VideoDecodeCapabilityKHR: C.VideoDecodeCapabilityKHR;
  VideoEncodeKHR: C.VideoEncodeKHR;
  VideoEncodeUsageKHR: C.VideoEncodeUsageKHR;
  VideoEncodeContentKHR: C.VideoEncodeContentKHR;
  VideoEncodeTuningModeKHR: C.VideoEncodeTuningModeKHR;
  VideoEncodeCapabilityKHR: C.VideoEncodeCapabilityKHR;
  VideoEncodeFeedbackKHR: C.VideoEncodeFeedbackKHR;
  VideoEncodeRateControlModeKHR: C.VideoEncodeRateControlModeKHR;
  VideoEncodeH264CapabilityKHR: C.VideoEncodeH264CapabilityKHR;
  VideoEncodeH264StdKHR: C.VideoEncodeH264StdKHR;
  VideoEncodeH264RateControlKHR: C.VideoEncodeH264RateControlKHR;
  HostImageCopy: C.HostImageCopy;
  PartitionedAccelerationStructureOpTypeNV: C.PartitionedAccelerationStructureOpTypeNV;
  PartitionedAccelerationStructureInstanceNV: C.PartitionedAccelerationStructureInstanceNV;
  ImageConstraintsInfoFlagsFUCHSIA: C.ImageConstraintsInfoFlagsFUCHSIA;
  FormatFeature2: C.FormatFeature2;
  Rendering: C.Rendering;
  VideoEncodeH265CapabilityKHR: C.VideoEncodeH265CapabilityKHR;
  VideoEncodeH265StdKHR: C.VideoEncodeH265StdKHR;
  VideoEncodeH265RateControlKHR: C.VideoEncodeH265RateControlKHR;
  VideoEncodeH265CtbSizeKHR: C.VideoEncodeH265CtbSizeKHR;
  VideoEncodeH265TransformBlockSizeKHR: C.VideoEncodeH265TransformBlockSizeKHR;
  VideoEncodeAV1CapabilityKHR: C.VideoEncodeAV1CapabilityKHR;
  VideoEncodeAV1StdKHR: C.VideoEncodeAV1StdKHR;
  VideoEncodeAV1RateControlKHR: C.VideoEncodeAV1RateControlKHR;
  VideoEncodeAV1SuperblockSizeKHR: C.VideoEncodeAV1SuperblockSizeKHR;
  VideoEncodeAV1PredictionModeKHR: C.VideoEncodeAV1PredictionModeKHR;
  VideoEncodeAV1RateControlGroupKHR: C.VideoEncodeAV1RateControlGroupKHR;
  ExportMetalObjectTypeEXT: C.ExportMetalObjectTypeEXT;
  InstanceCreate: C.InstanceCreate;
  ImageCompressionEXT: C.ImageCompressionEXT;
  ImageCompressionFixedRateEXT: C.ImageCompressionFixedRateEXT;
  PipelineRobustnessBufferBehavior: C.PipelineRobustnessBufferBehavior;
  PipelineRobustnessImageBehavior: C.PipelineRobustnessImageBehavior;
  OpticalFlowGridSizeNV: C.OpticalFlowGridSizeNV;
  OpticalFlowUsageNV: C.OpticalFlowUsageNV;
  OpticalFlowPerformanceLevelNV: C.OpticalFlowPerformanceLevelNV;
  OpticalFlowSessionBindingPointNV: C.OpticalFlowSessionBindingPointNV;
  OpticalFlowSessionCreateNV: C.OpticalFlowSessionCreateNV;
  OpticalFlowExecuteNV: C.OpticalFlowExecuteNV;
  MicromapTypeEXT: C.MicromapTypeEXT;
  BuildMicromapEXT: C.BuildMicromapEXT;
  MicromapCreateEXT: C.MicromapCreateEXT;
  CopyMicromapModeEXT: C.CopyMicromapModeEXT;
  BuildMicromapModeEXT: C.BuildMicromapModeEXT;
  OpacityMicromapFormatEXT: C.OpacityMicromapFormatEXT;
  OpacityMicromapSpecialIndexEXT: C.OpacityMicromapSpecialIndexEXT;
  DepthBiasRepresentationEXT: C.DepthBiasRepresentationEXT;
  DeviceFaultAddressTypeEXT: C.DeviceFaultAddressTypeEXT;
  DeviceFaultVendorBinaryHeaderVersionEXT: C.DeviceFaultVendorBinaryHeaderVersionEXT;
  IndirectCommandsLayoutUsageEXT: C.IndirectCommandsLayoutUsageEXT;
  IndirectExecutionSetInfoTypeEXT: C.IndirectExecutionSetInfoTypeEXT;
  IndirectCommandsInputModeEXT: C.IndirectCommandsInputModeEXT;
  IndirectCommandsTokenTypeEXT: C.IndirectCommandsTokenTypeEXT;
  DisplacementMicromapFormatNV: C.DisplacementMicromapFormatNV;
  ShaderCreateEXT: C.ShaderCreateEXT;
  ShaderCodeTypeEXT: C.ShaderCodeTypeEXT;
  ScopeKHR: C.ScopeKHR;
  ComponentTypeKHR: C.ComponentTypeKHR;
  CubicFilterWeightsQCOM: C.CubicFilterWeightsQCOM;
  BlockMatchWindowCompareModeQCOM: C.BlockMatchWindowCompareModeQCOM;
  PhysicalDeviceLayeredApiKHR: C.PhysicalDeviceLayeredApiKHR;
  LayeredDriverUnderlyingApiMSFT: C.LayeredDriverUnderlyingApiMSFT;
  LatencyMarkerNV: C.LatencyMarkerNV;
  OutOfBandQueueTypeNV: C.OutOfBandQueueTypeNV;
  MemoryUnmap: C.MemoryUnmap;
  DepthClampModeEXT: C.DepthClampModeEXT;
  Access3KHR: C.Access3KHR;
  CooperativeVectorMatrixLayoutNV: C.CooperativeVectorMatrixLayoutNV;
};
/** The other names of promoted commands. */
export type CommandAliases = {
  resetQueryPoolEXT: "resetQueryPool";
  getRenderingAreaGranularityKHR: "getRenderingAreaGranularity";
  getPhysicalDeviceFeatures2KHR: "getPhysicalDeviceFeatures2";
  getPhysicalDeviceProperties2KHR: "getPhysicalDeviceProperties2";
  getPhysicalDeviceFormatProperties2KHR: "getPhysicalDeviceFormatProperties2";
  getPhysicalDeviceImageFormatProperties2KHR: "getPhysicalDeviceImageFormatProperties2";
  getPhysicalDeviceQueueFamilyProperties2KHR: "getPhysicalDeviceQueueFamilyProperties2";
  getPhysicalDeviceMemoryProperties2KHR: "getPhysicalDeviceMemoryProperties2";
  getPhysicalDeviceSparseImageFormatProperties2KHR: "getPhysicalDeviceSparseImageFormatProperties2";
  cmdPushDescriptorSetKHR: "cmdPushDescriptorSet";
  trimCommandPoolKHR: "trimCommandPool";
  getPhysicalDeviceExternalBufferPropertiesKHR: "getPhysicalDeviceExternalBufferProperties";
  getPhysicalDeviceExternalSemaphorePropertiesKHR: "getPhysicalDeviceExternalSemaphoreProperties";
  getPhysicalDeviceExternalFencePropertiesKHR: "getPhysicalDeviceExternalFenceProperties";
  enumeratePhysicalDeviceGroupsKHR: "enumeratePhysicalDeviceGroups";
  getDeviceGroupPeerMemoryFeaturesKHR: "getDeviceGroupPeerMemoryFeatures";
  bindBufferMemory2KHR: "bindBufferMemory2";
  bindImageMemory2KHR: "bindImageMemory2";
  cmdSetDeviceMaskKHR: "cmdSetDeviceMask";
  cmdDispatchBaseKHR: "cmdDispatchBase";
  createDescriptorUpdateTemplateKHR: "createDescriptorUpdateTemplate";
  destroyDescriptorUpdateTemplateKHR: "destroyDescriptorUpdateTemplate";
  updateDescriptorSetWithTemplateKHR: "updateDescriptorSetWithTemplate";
  cmdPushDescriptorSetWithTemplateKHR: "cmdPushDescriptorSetWithTemplate";
  getBufferMemoryRequirements2KHR: "getBufferMemoryRequirements2";
  getImageMemoryRequirements2KHR: "getImageMemoryRequirements2";
  getImageSparseMemoryRequirements2KHR: "getImageSparseMemoryRequirements2";
  getDeviceBufferMemoryRequirementsKHR: "getDeviceBufferMemoryRequirements";
  getDeviceImageMemoryRequirementsKHR: "getDeviceImageMemoryRequirements";
  getDeviceImageSparseMemoryRequirementsKHR: "getDeviceImageSparseMemoryRequirements";
  createSamplerYcbcrConversionKHR: "createSamplerYcbcrConversion";
  destroySamplerYcbcrConversionKHR: "destroySamplerYcbcrConversion";
  getDescriptorSetLayoutSupportKHR: "getDescriptorSetLayoutSupport";
  getPhysicalDeviceCalibrateableTimeDomainsEXT: "getPhysicalDeviceCalibrateableTimeDomainsKHR";
  getCalibratedTimestampsEXT: "getCalibratedTimestampsKHR";
  createRenderPass2KHR: "createRenderPass2";
  cmdBeginRenderPass2KHR: "cmdBeginRenderPass2";
  cmdNextSubpass2KHR: "cmdNextSubpass2";
  cmdEndRenderPass2KHR: "cmdEndRenderPass2";
  getSemaphoreCounterValueKHR: "getSemaphoreCounterValue";
  waitSemaphoresKHR: "waitSemaphores";
  signalSemaphoreKHR: "signalSemaphore";
  cmdDrawIndirectCountKHR: "cmdDrawIndirectCount";
  cmdDrawIndirectCountAMD: "cmdDrawIndirectCount";
  cmdDrawIndexedIndirectCountKHR: "cmdDrawIndexedIndirectCount";
  cmdDrawIndexedIndirectCountAMD: "cmdDrawIndexedIndirectCount";
  getRayTracingShaderGroupHandlesNV: "getRayTracingShaderGroupHandlesKHR";
  getBufferOpaqueCaptureAddressKHR: "getBufferOpaqueCaptureAddress";
  getBufferDeviceAddressKHR: "getBufferDeviceAddress";
  getBufferDeviceAddressEXT: "getBufferDeviceAddress";
  getDeviceMemoryOpaqueCaptureAddressKHR: "getDeviceMemoryOpaqueCaptureAddress";
  cmdSetLineStippleKHR: "cmdSetLineStipple";
  cmdSetLineStippleEXT: "cmdSetLineStipple";
  getPhysicalDeviceToolPropertiesEXT: "getPhysicalDeviceToolProperties";
  cmdSetCullModeEXT: "cmdSetCullMode";
  cmdSetFrontFaceEXT: "cmdSetFrontFace";
  cmdSetPrimitiveTopologyEXT: "cmdSetPrimitiveTopology";
  cmdSetViewportWithCountEXT: "cmdSetViewportWithCount";
  cmdSetScissorWithCountEXT: "cmdSetScissorWithCount";
  cmdBindIndexBuffer2KHR: "cmdBindIndexBuffer2";
  cmdBindVertexBuffers2EXT: "cmdBindVertexBuffers2";
  cmdSetDepthTestEnableEXT: "cmdSetDepthTestEnable";
  cmdSetDepthWriteEnableEXT: "cmdSetDepthWriteEnable";
  cmdSetDepthCompareOpEXT: "cmdSetDepthCompareOp";
  cmdSetDepthBoundsTestEnableEXT: "cmdSetDepthBoundsTestEnable";
  cmdSetStencilTestEnableEXT: "cmdSetStencilTestEnable";
  cmdSetStencilOpEXT: "cmdSetStencilOp";
  cmdSetRasterizerDiscardEnableEXT: "cmdSetRasterizerDiscardEnable";
  cmdSetDepthBiasEnableEXT: "cmdSetDepthBiasEnable";
  cmdSetPrimitiveRestartEnableEXT: "cmdSetPrimitiveRestartEnable";
  createPrivateDataSlotEXT: "createPrivateDataSlot";
  destroyPrivateDataSlotEXT: "destroyPrivateDataSlot";
  setPrivateDataEXT: "setPrivateData";
  getPrivateDataEXT: "getPrivateData";
  cmdCopyBuffer2KHR: "cmdCopyBuffer2";
  cmdCopyImage2KHR: "cmdCopyImage2";
  cmdBlitImage2KHR: "cmdBlitImage2";
  cmdCopyBufferToImage2KHR: "cmdCopyBufferToImage2";
  cmdCopyImageToBuffer2KHR: "cmdCopyImageToBuffer2";
  cmdResolveImage2KHR: "cmdResolveImage2";
  cmdSetEvent2KHR: "cmdSetEvent2";
  cmdResetEvent2KHR: "cmdResetEvent2";
  cmdWaitEvents2KHR: "cmdWaitEvents2";
  cmdPipelineBarrier2KHR: "cmdPipelineBarrier2";
  queueSubmit2KHR: "queueSubmit2";
  cmdWriteTimestamp2KHR: "cmdWriteTimestamp2";
  copyMemoryToImageEXT: "copyMemoryToImage";
  copyImageToMemoryEXT: "copyImageToMemory";
  copyImageToImageEXT: "copyImageToImage";
  transitionImageLayoutEXT: "transitionImageLayout";
  cmdBeginRenderingKHR: "cmdBeginRendering";
  cmdEndRenderingKHR: "cmdEndRendering";
  getImageSubresourceLayout2KHR: "getImageSubresourceLayout2";
  getImageSubresourceLayout2EXT: "getImageSubresourceLayout2";
  getDeviceImageSubresourceLayoutKHR: "getDeviceImageSubresourceLayout";
  mapMemory2KHR: "mapMemory2";
  unmapMemory2KHR: "unmapMemory2";
  cmdBindDescriptorSets2KHR: "cmdBindDescriptorSets2";
  cmdPushConstants2KHR: "cmdPushConstants2";
  cmdPushDescriptorSet2KHR: "cmdPushDescriptorSet2";
  cmdPushDescriptorSetWithTemplate2KHR: "cmdPushDescriptorSetWithTemplate2";
  cmdSetRenderingAttachmentLocationsKHR: "cmdSetRenderingAttachmentLocations";
  cmdSetRenderingInputAttachmentIndicesKHR: "cmdSetRenderingInputAttachmentIndices";
};
/** A device feature, named as its struct's member. */
export type Feature =
  | "robustBufferAccess"
  | "fullDrawIndexUint32"
  | "imageCubeArray"
  | "independentBlend"
  | "geometryShader"
  | "tessellationShader"
  | "sampleRateShading"
  | "dualSrcBlend"
  | "logicOp"
  | "multiDrawIndirect"
  | "drawIndirectFirstInstance"
  | "depthClamp"
  | "depthBiasClamp"
  | "fillModeNonSolid"
  | "depthBounds"
  | "wideLines"
  | "largePoints"
  | "alphaToOne"
  | "multiViewport"
  | "samplerAnisotropy"
  | "textureCompressionETC2"
  | "textureCompressionASTC_LDR"
  | "textureCompressionBC"
  | "occlusionQueryPrecise"
  | "pipelineStatisticsQuery"
  | "vertexPipelineStoresAndAtomics"
  | "fragmentStoresAndAtomics"
  | "shaderTessellationAndGeometryPointSize"
  | "shaderImageGatherExtended"
  | "shaderStorageImageExtendedFormats"
  | "shaderStorageImageMultisample"
  | "shaderStorageImageReadWithoutFormat"
  | "shaderStorageImageWriteWithoutFormat"
  | "shaderUniformBufferArrayDynamicIndexing"
  | "shaderSampledImageArrayDynamicIndexing"
  | "shaderStorageBufferArrayDynamicIndexing"
  | "shaderStorageImageArrayDynamicIndexing"
  | "shaderClipDistance"
  | "shaderCullDistance"
  | "shaderFloat64"
  | "shaderInt64"
  | "shaderInt16"
  | "shaderResourceResidency"
  | "shaderResourceMinLod"
  | "sparseBinding"
  | "sparseResidencyBuffer"
  | "sparseResidencyImage2D"
  | "sparseResidencyImage3D"
  | "sparseResidency2Samples"
  | "sparseResidency4Samples"
  | "sparseResidency8Samples"
  | "sparseResidency16Samples"
  | "sparseResidencyAliased"
  | "variableMultisampleRate"
  | "inheritedQueries"
  | "storageBuffer16BitAccess"
  | "uniformAndStorageBuffer16BitAccess"
  | "storagePushConstant16"
  | "storageInputOutput16"
  | "multiview"
  | "multiviewGeometryShader"
  | "multiviewTessellationShader"
  | "variablePointersStorageBuffer"
  | "variablePointers"
  | "protectedMemory"
  | "samplerYcbcrConversion"
  | "shaderDrawParameters"
  | "samplerMirrorClampToEdge"
  | "drawIndirectCount"
  | "storageBuffer8BitAccess"
  | "uniformAndStorageBuffer8BitAccess"
  | "storagePushConstant8"
  | "shaderBufferInt64Atomics"
  | "shaderSharedInt64Atomics"
  | "shaderFloat16"
  | "shaderInt8"
  | "descriptorIndexing"
  | "shaderInputAttachmentArrayDynamicIndexing"
  | "shaderUniformTexelBufferArrayDynamicIndexing"
  | "shaderStorageTexelBufferArrayDynamicIndexing"
  | "shaderUniformBufferArrayNonUniformIndexing"
  | "shaderSampledImageArrayNonUniformIndexing"
  | "shaderStorageBufferArrayNonUniformIndexing"
  | "shaderStorageImageArrayNonUniformIndexing"
  | "shaderInputAttachmentArrayNonUniformIndexing"
  | "shaderUniformTexelBufferArrayNonUniformIndexing"
  | "shaderStorageTexelBufferArrayNonUniformIndexing"
  | "descriptorBindingUniformBufferUpdateAfterBind"
  | "descriptorBindingSampledImageUpdateAfterBind"
  | "descriptorBindingStorageImageUpdateAfterBind"
  | "descriptorBindingStorageBufferUpdateAfterBind"
  | "descriptorBindingUniformTexelBufferUpdateAfterBind"
  | "descriptorBindingStorageTexelBufferUpdateAfterBind"
  | "descriptorBindingUpdateUnusedWhilePending"
  | "descriptorBindingPartiallyBound"
  | "descriptorBindingVariableDescriptorCount"
  | "runtimeDescriptorArray"
  | "samplerFilterMinmax"
  | "scalarBlockLayout"
  | "imagelessFramebuffer"
  | "uniformBufferStandardLayout"
  | "shaderSubgroupExtendedTypes"
  | "separateDepthStencilLayouts"
  | "hostQueryReset"
  | "timelineSemaphore"
  | "bufferDeviceAddress"
  | "bufferDeviceAddressCaptureReplay"
  | "bufferDeviceAddressMultiDevice"
  | "vulkanMemoryModel"
  | "vulkanMemoryModelDeviceScope"
  | "vulkanMemoryModelAvailabilityVisibilityChains"
  | "shaderOutputViewportIndex"
  | "shaderOutputLayer"
  | "subgroupBroadcastDynamicId"
  | "robustImageAccess"
  | "inlineUniformBlock"
  | "descriptorBindingInlineUniformBlockUpdateAfterBind"
  | "pipelineCreationCacheControl"
  | "privateData"
  | "shaderDemoteToHelperInvocation"
  | "shaderTerminateInvocation"
  | "subgroupSizeControl"
  | "computeFullSubgroups"
  | "synchronization2"
  | "textureCompressionASTC_HDR"
  | "shaderZeroInitializeWorkgroupMemory"
  | "dynamicRendering"
  | "shaderIntegerDotProduct"
  | "maintenance4"
  | "globalPriorityQuery"
  | "shaderSubgroupRotate"
  | "shaderSubgroupRotateClustered"
  | "shaderFloatControls2"
  | "shaderExpectAssume"
  | "rectangularLines"
  | "bresenhamLines"
  | "smoothLines"
  | "stippledRectangularLines"
  | "stippledBresenhamLines"
  | "stippledSmoothLines"
  | "vertexAttributeInstanceRateDivisor"
  | "vertexAttributeInstanceRateZeroDivisor"
  | "indexTypeUint8"
  | "dynamicRenderingLocalRead"
  | "maintenance5"
  | "maintenance6"
  | "pipelineProtectedAccess"
  | "pipelineRobustness"
  | "hostImageCopy"
  | "pushDescriptor"
  | "presentId"
  | "presentWait"
  | "maintenance7"
  | "maintenance8"
  | "computeDerivativeGroupQuads"
  | "computeDerivativeGroupLinear"
  | "accelerationStructure"
  | "accelerationStructureCaptureReplay"
  | "accelerationStructureIndirectBuild"
  | "accelerationStructureHostCommands"
  | "descriptorBindingAccelerationStructureUpdateAfterBind"
  | "rayTracingPipeline"
  | "rayTracingPipelineShaderGroupHandleCaptureReplay"
  | "rayTracingPipelineShaderGroupHandleCaptureReplayMixed"
  | "rayTracingPipelineTraceRaysIndirect"
  | "rayTraversalPrimitiveCulling"
  | "rayQuery"
  | "rayTracingMaintenance1"
  | "rayTracingPipelineTraceRaysIndirect2"
  | "performanceCounterQueryPools"
  | "performanceCounterMultipleQueryPools"
  | "shaderSubgroupClock"
  | "shaderDeviceClock"
  | "pipelineExecutableInfo"
  | "shaderSubgroupUniformControlFlow"
  | "workgroupMemoryExplicitLayout"
  | "workgroupMemoryExplicitLayoutScalarBlockLayout"
  | "workgroupMemoryExplicitLayout8BitAccess"
  | "workgroupMemoryExplicitLayout16BitAccess"
  | "constantAlphaColorBlendFactors"
  | "events"
  | "imageViewFormatReinterpretation"
  | "imageViewFormatSwizzle"
  | "imageView2DOn3DImage"
  | "multisampleArrayImage"
  | "mutableComparisonSamplers"
  | "pointPolygons"
  | "samplerMipLodBias"
  | "separateStencilMaskRef"
  | "shaderSampleRateInterpolationFunctions"
  | "tessellationIsolines"
  | "tessellationPointMode"
  | "triangleFans"
  | "vertexAttributeAccessBeyondStride"
  | "pipelineFragmentShadingRate"
  | "primitiveFragmentShadingRate"
  | "attachmentFragmentShadingRate"
  | "shaderRelaxedExtendedInstruction"
  | "videoMaintenance1"
  | "videoMaintenance2"
  | "videoEncodeQuantizationMap"
  | "videoEncodeAV1"
  | "fragmentShaderBarycentric"
  | "pipelineBinaries"
  | "rayTracingPositionFetch"
  | "cooperativeMatrix"
  | "cooperativeMatrixRobustBufferAccess"
  | "shaderMaximalReconvergence"
  | "shaderQuadControl"
  | "depthClampZeroOne"
  | "advancedBlendCoherentOperations"
  | "multiDraw"
  | "deviceMemoryReport"
  | "conditionalRendering"
  | "inheritedConditionalRendering"
  | "shaderBufferFloat32Atomics"
  | "shaderBufferFloat32AtomicAdd"
  | "shaderBufferFloat64Atomics"
  | "shaderBufferFloat64AtomicAdd"
  | "shaderSharedFloat32Atomics"
  | "shaderSharedFloat32AtomicAdd"
  | "shaderSharedFloat64Atomics"
  | "shaderSharedFloat64AtomicAdd"
  | "shaderImageFloat32Atomics"
  | "shaderImageFloat32AtomicAdd"
  | "sparseImageFloat32Atomics"
  | "sparseImageFloat32AtomicAdd"
  | "shaderBufferFloat16Atomics"
  | "shaderBufferFloat16AtomicAdd"
  | "shaderBufferFloat16AtomicMinMax"
  | "shaderBufferFloat32AtomicMinMax"
  | "shaderBufferFloat64AtomicMinMax"
  | "shaderSharedFloat16Atomics"
  | "shaderSharedFloat16AtomicAdd"
  | "shaderSharedFloat16AtomicMinMax"
  | "shaderSharedFloat32AtomicMinMax"
  | "shaderSharedFloat64AtomicMinMax"
  | "shaderImageFloat32AtomicMinMax"
  | "sparseImageFloat32AtomicMinMax"
  | "decodeModeSharedExponent"
  | "transformFeedback"
  | "geometryStreams"
  | "taskShader"
  | "meshShader"
  | "multiviewMeshShader"
  | "primitiveFragmentShadingRateMeshShader"
  | "meshShaderQueries"
  | "fragmentDensityMap"
  | "fragmentDensityMapDynamic"
  | "fragmentDensityMapNonSubsampledImages"
  | "fragmentDensityMapDeferred"
  | "depthClipEnable"
  | "memoryPriority"
  | "pageableDeviceLocalMemory"
  | "ycbcrImageArrays"
  | "fragmentShaderSampleInterlock"
  | "fragmentShaderPixelInterlock"
  | "fragmentShaderShadingRateInterlock"
  | "primitiveTopologyListRestart"
  | "primitiveTopologyPatchListRestart"
  | "texelBufferAlignment"
  | "customBorderColors"
  | "customBorderColorWithoutFormat"
  | "borderColorSwizzle"
  | "borderColorSwizzleFromImage"
  | "extendedDynamicState"
  | "extendedDynamicState2"
  | "extendedDynamicState2LogicOp"
  | "extendedDynamicState2PatchControlPoints"
  | "extendedDynamicState3TessellationDomainOrigin"
  | "extendedDynamicState3DepthClampEnable"
  | "extendedDynamicState3PolygonMode"
  | "extendedDynamicState3RasterizationSamples"
  | "extendedDynamicState3SampleMask"
  | "extendedDynamicState3AlphaToCoverageEnable"
  | "extendedDynamicState3AlphaToOneEnable"
  | "extendedDynamicState3LogicOpEnable"
  | "extendedDynamicState3ColorBlendEnable"
  | "extendedDynamicState3ColorBlendEquation"
  | "extendedDynamicState3ColorWriteMask"
  | "extendedDynamicState3RasterizationStream"
  | "extendedDynamicState3ConservativeRasterizationMode"
  | "extendedDynamicState3ExtraPrimitiveOverestimationSize"
  | "extendedDynamicState3DepthClipEnable"
  | "extendedDynamicState3SampleLocationsEnable"
  | "extendedDynamicState3ColorBlendAdvanced"
  | "extendedDynamicState3ProvokingVertexMode"
  | "extendedDynamicState3LineRasterizationMode"
  | "extendedDynamicState3LineStippleEnable"
  | "extendedDynamicState3DepthClipNegativeOneToOne"
  | "extendedDynamicState3ViewportWScalingEnable"
  | "extendedDynamicState3ViewportSwizzle"
  | "extendedDynamicState3CoverageToColorEnable"
  | "extendedDynamicState3CoverageToColorLocation"
  | "extendedDynamicState3CoverageModulationMode"
  | "extendedDynamicState3CoverageModulationTableEnable"
  | "extendedDynamicState3CoverageModulationTable"
  | "extendedDynamicState3CoverageReductionMode"
  | "extendedDynamicState3RepresentativeFragmentTestEnable"
  | "extendedDynamicState3ShadingRateImageEnable"
  | "robustBufferAccess2"
  | "robustImageAccess2"
  | "nullDescriptor"
  | "formatA4R4G4B4"
  | "formatA4B4G4R4"
  | "shaderImageInt64Atomics"
  | "sparseImageInt64Atomics"
  | "image2DViewOf3D"
  | "sampler2DViewOf3D"
  | "imageSlicedViewOf3D"
  | "attachmentFeedbackLoopDynamicState"
  | "legacyVertexAttributes"
  | "mutableDescriptorType"
  | "depthClipControl"
  | "deviceGeneratedCommands"
  | "dynamicGeneratedPipelineLayout"
  | "depthClampControl"
  | "vertexInputDynamicState"
  | "colorWriteEnable"
  | "primitivesGeneratedQuery"
  | "primitivesGeneratedQueryWithRasterizerDiscard"
  | "primitivesGeneratedQueryWithNonZeroStreams"
  | "legacyDithering"
  | "multisampledRenderToSingleSampled"
  | "ycbcr2plane444Formats"
  | "provokingVertexLast"
  | "transformFeedbackPreservesProvokingVertex"
  | "descriptorBuffer"
  | "descriptorBufferCaptureReplay"
  | "descriptorBufferImageLayoutIgnored"
  | "descriptorBufferPushDescriptors"
  | "formatRgba10x6WithoutYCbCrSampler"
  | "minLod"
  | "rasterizationOrderColorAttachmentAccess"
  | "rasterizationOrderDepthAttachmentAccess"
  | "rasterizationOrderStencilAttachmentAccess"
  | "graphicsPipelineLibrary"
  | "nestedCommandBuffer"
  | "nestedCommandBufferRendering"
  | "nestedCommandBufferSimultaneousUse"
  | "shaderModuleIdentifier"
  | "imageCompressionControl"
  | "imageCompressionControlSwapchain"
  | "subpassMergeFeedback"
  | "micromap"
  | "micromapCaptureReplay"
  | "micromapHostCommands"
  | "pipelinePropertiesIdentifier"
  | "nonSeamlessCubeMap"
  | "attachmentFeedbackLoopLayout"
  | "reportAddressBinding"
  | "deviceFault"
  | "deviceFaultVendorBinary"
  | "pipelineLibraryGroupHandles"
  | "frameBoundary"
  | "dynamicRenderingUnusedAttachments"
  | "swapchainMaintenance1"
  | "depthBiasControl"
  | "leastRepresentableValueForceUnormRepresentation"
  | "floatRepresentation"
  | "depthBiasExact"
  | "shaderObject"
  | "shaderTileImageColorReadAccess"
  | "shaderTileImageDepthReadAccess"
  | "shaderTileImageStencilReadAccess"
  | "memoryMapPlaced"
  | "memoryMapRangePlaced"
  | "memoryUnmapReserve"
  | "shaderReplicatedComposites"
  | "presentModeFifoLatestReady"
  | "vertexAttributeRobustness"
  | "deviceGeneratedCompute"
  | "deviceGeneratedComputePipelines"
  | "deviceGeneratedComputeCaptureReplay"
  | "clusterAccelerationStructure"
  | "representativeFragmentTest"
  | "exclusiveScissor"
  | "cornerSampledImage"
  | "imageFootprint"
  | "dedicatedAllocationImageAliasing"
  | "indirectCopy"
  | "memoryDecompression"
  | "shadingRateImage"
  | "shadingRateCoarseSampleOrder"
  | "invocationMask"
  | "fragmentDensityMapOffset"
  | "presentBarrier"
  | "coverageReductionMode"
  | "shaderIntegerFunctions2"
  | "shaderSMBuiltins"
  | "deviceCoherentMemory"
  | "partitionedAccelerationStructure"
  | "diagnosticsConfig"
  | "subpassShading"
  | "clustercullingShader"
  | "multiviewClusterCullingShader"
  | "fragmentShadingRateEnums"
  | "supersampleFragmentShadingRates"
  | "noInvocationFragmentShadingRates"
  | "externalMemoryRDMA"
  | "inheritedViewportScissor2D"
  | "rayTracingMotionBlur"
  | "rayTracingMotionBlurPipelineTraceRaysIndirect"
  | "rayTracingValidation"
  | "spheres"
  | "linearSweptSpheres"
  | "linearColorAttachment"
  | "descriptorSetHostMapping"
  | "displacementMicromap"
  | "shaderEarlyAndLateFragmentTests"
  | "textureSampleWeighted"
  | "textureBoxFilter"
  | "textureBlockMatch"
  | "tileProperties"
  | "amigoProfiling"
  | "opticalFlow"
  | "shaderCoreBuiltins"
  | "rayTracingInvocationReorder"
  | "extendedSparseAddressSpace"
  | "multiviewPerViewViewports"
  | "multiviewPerViewRenderAreas"
  | "screenBufferImport"
  | "shaderEnqueue"
  | "shaderMeshEnqueue"
  | "antiLag"
  | "cubicRangeClamp"
  | "ycbcrDegamma"
  | "selectableCubicWeights"
  | "textureBlockMatch2"
  | "descriptorPoolOverallocation"
  | "perStageDescriptorSet"
  | "dynamicPipelineLayout"
  | "externalFormatResolve"
  | "cudaKernelLaunchFeatures"
  | "schedulingControls"
  | "relaxedLineRasterization"
  | "renderPassStriped"
  | "pipelineOpacityMicromap"
  | "shaderFloat16VectorAtomics"
  | "shaderRawAccessChains"
  | "commandBufferInheritance"
  | "imageAlignmentControl"
  | "cooperativeMatrixWorkgroupScope"
  | "cooperativeMatrixFlexibleDimensions"
  | "cooperativeMatrixReductions"
  | "cooperativeMatrixConversions"
  | "cooperativeMatrixPerElementOperations"
  | "cooperativeMatrixTensorAddressing"
  | "cooperativeMatrixBlockLoads"
  | "hdrVivid"
  | "cooperativeVector"
  | "cooperativeVectorTraining"
  | "presentMetering";
